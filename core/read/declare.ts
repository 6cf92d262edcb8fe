/** Gathers what the YAML files declare into one schema. */
import { KIND_LABELS, putElement, SETTINGS_FILE } from '@/core/model';
import type { Diagnostic, Element, Ontology, Schema, Settings, SourceRange } from '@/core/model';
import type { YamlFileContents } from '@/core/yaml';

function error(code: string, message: string, range: SourceRange): Diagnostic {
  return { severity: 'error', code, message, range };
}

function placeOf(first: SourceRange, second: SourceRange): string {
  return first.file === second.file ? 'earlier in this file' : `in ${first.file}`;
}

function declareElement(schema: Schema, element: Element): Diagnostic | undefined {
  const first = schema.elements[element.kind].get(element.name);
  if (!first) {
    putElement(schema, element);
    return undefined;
  }
  const message = `The ${KIND_LABELS[element.kind]} \`${element.name}\` is already defined ${placeOf(first.range, element.range)}. Rename or remove one of the two.`;
  return error('duplicate-definition', message, element.nameRange);
}

function declareOntology(schema: Schema, ontology: Ontology): Diagnostic | undefined {
  const first = schema.ontologies.find(({ directory }) => directory === ontology.directory);
  if (first) {
    const message = `This folder is already described ${placeOf(first.range, ontology.range)}. Keep one of the two.`;
    return error('duplicate-definition', message, ontology.range);
  }
  schema.ontologies.push(ontology);
  return undefined;
}

function declareSettings(schema: Schema, settings: Settings): Diagnostic | undefined {
  const range = settings.range!;
  if (range.file.includes('/')) {
    const message = `Only the \`${SETTINGS_FILE}\` at the root has an effect. Move this file there.`;
    return { severity: 'warning', code: 'misplaced-settings', message, range };
  }
  if (schema.settings.range) {
    const message = `The settings are already given ${placeOf(schema.settings.range, range)}. Keep them in one document.`;
    return error('duplicate-definition', message, range);
  }
  schema.settings = settings;
  return undefined;
}

/** Of two definitions of one name the first is kept, and the second reported. */
export function declareYaml(contents: YamlFileContents, schema: Schema): Diagnostic[] {
  return [
    ...contents.elements.map((element) => declareElement(schema, element)),
    ...contents.ontologies.map((ontology) => declareOntology(schema, ontology)),
    ...contents.settings.map((settings) => declareSettings(schema, settings)),
  ].filter((diagnostic) => diagnostic !== undefined);
}
