/** A grai.build project keeps other tools' YAML, such as `mkdocs.yml`, beside its own. */
import type { Diagnostic, SourceFile } from '@/core/model';
import { DOCUMENT_TABLES, roleOfYamlFile } from '@/core/yaml';

const DEFINES_SOMETHING = new RegExp(
  `^\uFEFF?(- +|\\{\\s*)?["']?(${Object.keys(DOCUMENT_TABLES).join('|')})["']? *:`,
  'im',
);

export function foreignFiles(yamlFiles: readonly SourceFile[]): Set<SourceFile> {
  const projects = yamlFiles
    .filter(({ path }) => roleOfYamlFile(path) === 'graiManifest')
    .map(({ path }) => path.slice(0, path.lastIndexOf('/') + 1));
  if (projects.length === 0) return new Set();
  const isForeign = ({ path, text }: SourceFile): boolean =>
    projects.some((folder) => path.startsWith(folder)) &&
    !/(^|\/)(entities|relations)\//.test(path) &&
    roleOfYamlFile(path) === 'definitions' &&
    !DEFINES_SOMETHING.test(text);
  return new Set(yamlFiles.filter(isForeign));
}

export function fileIgnored({ path }: SourceFile): Diagnostic {
  return {
    severity: 'warning',
    code: 'ignored-file',
    message: 'This file defines nothing, so it is taken for that of another tool and not read.',
    range: { file: path, start: 0, end: 0 },
  };
}
