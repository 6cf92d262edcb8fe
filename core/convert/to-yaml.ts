import { ONTOLOGY_FILE } from '@/core/model';
import type { Element, Schema, SourceFile } from '@/core/model';
import { languageOf } from '@/core/read';
import { emitYaml, printElement, printOntology, printSettings } from '@/core/yaml';
import { readYamlFile, roleOfYamlFile } from '@/core/yaml';
import { withExtension } from './originals';
import type { Original } from './originals';

const GRAI_DOCUMENT = /^(entity|relation) *:/m;

/** Native YAML that says all that is wanted of it keeps its layout, anchors and comments. */
function canStay({ file }: Original, wanted: Element[]): boolean {
  const isNative =
    languageOf(file.path) === 'yaml' &&
    roleOfYamlFile(file.path) !== 'graiManifest' &&
    !GRAI_DOCUMENT.test(file.text);
  return isNative && emitYaml(readYamlFile(file).elements) === emitYaml(wanted);
}

function newPath(path: string): string {
  if (languageOf(path) === 'yaml') {
    return roleOfYamlFile(path) === 'graiManifest' ? path.replace(/[^/]+$/, ONTOLOGY_FILE) : path;
  }
  const plain = withExtension(path, '.yaml');
  return roleOfYamlFile(plain) === 'definitions' ? plain : withExtension(path, '.schema.yaml');
}

function rewrite({ file, comments }: Original, wanted: Element[], schema: Schema): string {
  const { ontologies, settings } = schema;
  const documents = [
    ...(settings.range?.file === file.path ? [printSettings(settings)] : []),
    ...ontologies.filter(({ range }) => range.file === file.path).map(printOntology),
    ...wanted.map((element) => (comments.above.get(element) ?? '') + printElement(element)),
  ];
  return documents.length > 0 ? documents.join('---\n') + comments.rest : '';
}

/** A YAML file for each original that has something to say: settings, or elements that are wanted. */
export function toYaml(
  originals: Original[],
  schema: Schema,
  isWanted: (element: Element) => boolean = () => true,
): SourceFile[] {
  const files = new Map<string, SourceFile>();
  for (const original of originals) {
    const wanted = original.elements.filter(isWanted);
    const text = canStay(original, wanted) ? original.file.text : rewrite(original, wanted, schema);
    if (text === '') continue;
    // `a.tql` joins `a.yaml`, in any case of letters, since some disks cannot tell those apart.
    const path = newPath(original.file.path);
    const earlier = files.get(path.toLowerCase());
    if (earlier) earlier.text = `${earlier.text.replace(/\n?$/, '\n')}---\n${text}`;
    else files.set(path.toLowerCase(), { path, text });
  }
  return [...files.values()];
}
