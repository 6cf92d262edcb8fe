import { slugOf } from '../languages';
import { claimGlobals, Scope } from '../names';
import type { Generator } from '../outline';
import { fileOf, noticeOf, quote, readmeOf, summaryOf } from '../text';
import { registryBlocks } from './registry';
import { VALUES } from './runtime';
import { structBlocks } from './structs';
import { exportedName } from './syntax';

const RESERVED = new Set([
  ...['SpaceName', 'SchemaVersion', 'SchemaHash', 'TypeRegistry'],
  ...Array.from(VALUES.matchAll(/^(?:type|func) (\w+)/gm), ([, name]) => name),
]);

const NO_PACKAGE_NAMES = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import init
  interface main map package range return select struct switch type var`.split(/\s+/),
);

/** The last part of a module's path, not counting a major version. */
function packageOf(module: string): string {
  const last = module
    .replace(/\/v\d+$/, '')
    .split('/')
    .at(-1)!;
  const name = slugOf(last).replaceAll('-', '');
  return NO_PACKAGE_NAMES.has(name) ? `${name}sdk` : name;
}

export const go: Generator = {
  label: 'Go',
  defaultName: (space) => `${slugOf(space).replaceAll('-', '')}sdk`,
  namePattern: /^[a-z\d]([\w.-]*\w)?(\/\w([\w.-]*\w)?)*$/i,
  fileName: (name, version) => `${packageOf(name)}-${version}.zip`,
  generate(outline, pin) {
    const name = packageOf(pin.packageName);
    const scope = new Scope((identifier) => RESERVED.has(identifier));
    const suffixes = ['Out', 'Create', 'Patch', 'Players'];
    const names = claimGlobals(scope, { ...outline, families: [] }, exportedName, suffixes);
    const source = (blocks: string[][], doc: string[] = []): string =>
      fileOf([[`// ${noticeOf(pin)}`], [...doc, `package ${name}`], ...blocks]);
    const pinned = [
      '// What this package was generated from.',
      'const (',
      `\tSpaceName     = ${quote(pin.space)}`,
      `\tSchemaVersion = ${quote(pin.version)}`,
      `\tSchemaHash    = ${quote(pin.hash)}`,
      ')',
    ];
    const registry = [pinned, ...registryBlocks(scope, names, outline)];
    const example = [
      `go mod edit -require ${pin.packageName}@v0.0.0 -replace ${pin.packageName}=./path/to/this/folder`,
    ];
    return [
      { path: 'README.md', text: readmeOf(pin, 'sh', example) },
      { path: 'go.mod', text: fileOf([[`module ${pin.packageName}`], ['go 1.19']]) },
      { path: 'registry.go', text: source(registry, [`// Package ${name}: ${summaryOf(pin)}`]) },
      { path: 'types.go', text: source(structBlocks(names, outline, pin.skipAbstract)) },
      { path: 'values.go', text: source([[VALUES.trimEnd()]]) },
    ];
  },
};
