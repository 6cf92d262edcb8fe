import type { Diagnostic, Element, Ontology, Settings } from '@/core/model';
import type { SourceFile, SourceRange } from '@/core/model';
import { DOCUMENT_TABLES, roleOfYamlFile } from '../keys';
import type { YamlFileRole } from '../keys';
import { isNull } from '../tree/nodes';
import type { YamlMap, YamlNode } from '../tree/nodes';
import { parseYaml } from '../tree/parse';
import { readElements } from './document';
import { Reader } from './reader';
import { readGraiManifest, readOntology, readSettings } from './settings';

export interface YamlFileContents {
  elements: Element[];
  ontologies: Ontology[];
  settings: Settings[];
  diagnostics: Diagnostic[];
  /** Documents with a fault in their syntax. Their elements are guesses, and not to be judged. */
  damaged: SourceRange[];
}

function readMap(reader: Reader, map: YamlMap, role: YamlFileRole, into: YamlFileContents): void {
  // A small schema may well be one file called `ontology.yaml`.
  const definesElement =
    role === 'definitions' ||
    (role !== 'graiManifest' &&
      map.entries.some(({ key }) => Object.hasOwn(DOCUMENT_TABLES, key.text)));
  if (definesElement) {
    for (const element of readElements(reader, map)) into.elements.push(element);
  } else if (role === 'settings') into.settings.push(readSettings(reader, map));
  else into.ontologies.push((role === 'ontology' ? readOntology : readGraiManifest)(reader, map));
}

function readRoot(
  reader: Reader,
  root: YamlNode,
  role: YamlFileRole,
  into: YamlFileContents,
): void {
  for (const node of root.kind === 'list' ? root.items : [root]) {
    if (node.kind === 'map') readMap(reader, node, role, into);
    else if (!isNull(node)) {
      const message = 'A definition is a map of keys and values, such as `object_type: customer`.';
      reader.error('unknown-kind', message, node);
      return;
    }
  }
}

/** All that one YAML file says. Nothing here depends on another file, so the result can be cached. */
export function readYamlFile(file: SourceFile): YamlFileContents {
  const reader = new Reader(file);
  const { diagnostics } = reader;
  const contents: YamlFileContents = {
    elements: [],
    ontologies: [],
    settings: [],
    diagnostics,
    damaged: [],
  };
  const role = roleOfYamlFile(file.path);
  for (const document of parseYaml(file)) {
    const { root, error } = document;
    if (error) {
      diagnostics.push(error);
      contents.damaged.push(reader.range(document));
    }
    // What follows from a fault in the syntax is not reported as well.
    if (root) readRoot(error ? new Reader(file) : reader, root, role, contents);
  }
  return contents;
}
