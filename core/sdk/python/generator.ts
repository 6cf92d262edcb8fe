import { slugOf } from '../languages';
import { snakeCase } from '../names';
import type { Generator, Outline, Pin } from '../outline';
import { fileOf, noticeOf, quote, readmeOf, summaryOf } from '../text';
import { clientBlocks } from './client';
import { modelBlocks } from './models';
import { CLIENT } from './runtime-client';
import { VALUES } from './runtime-values';
import { KEYWORDS, namesFor, RUNTIME_EXPORTS } from './syntax';

export function pythonModule(packageName: string): string {
  return packageName.toLowerCase().replace(/[._-]+/g, '_');
}

const REQUIRES_PYTHON = '>=3.11';

/** The package's core metadata, which a wheel holds and a registry is sent. */
export function pythonMetadata(pin: Pin): Record<string, string> {
  return {
    'Metadata-Version': '2.1',
    Name: pin.packageName,
    Version: pin.version,
    Summary: summaryOf(pin),
    'Requires-Python': REQUIRES_PYTHON,
    'Description-Content-Type': 'text/markdown',
  };
}

/** Modules are imported under names that no member can have, so that `date` can be a date. */
function ontologyFile(outline: Outline, pin: Pin): string {
  const names = namesFor(outline);
  const reexports = Object.entries(RUNTIME_EXPORTS).flatMap(([module, exported]) =>
    exported.map((name) => `from .${module} import ${name} as ${name}`),
  );
  const header = [
    `# ${noticeOf(pin)}`,
    `"""${summaryOf(pin)}"""`,
    '',
    'from __future__ import annotations',
    '',
    ...['datetime', 'decimal', 'typing'].map((module) => `import ${module} as _${module}`),
    '',
    ...['client', 'values'].map((module) => `from . import ${module} as _${module}`),
    ...reexports,
    '',
    `SPACE = ${quote(pin.space)}`,
    `SCHEMA_VERSION = ${quote(pin.version)}`,
    `SCHEMA_HASH = ${quote(pin.hash)}`,
  ];
  return fileOf([header, ...modelBlocks(names, outline), ...clientBlocks(names, outline)], 2);
}

function projectFile(pin: Pin): string {
  const module = pythonModule(pin.packageName);
  return fileOf([
    ['[build-system]', 'requires = ["setuptools>=61"]', 'build-backend = "setuptools.build_meta"'],
    [
      '[project]',
      `name = ${quote(pin.packageName)}`,
      `version = ${quote(pin.version)}`,
      `description = ${quote(summaryOf(pin))}`,
      'readme = "README.md"',
      `requires-python = ${quote(REQUIRES_PYTHON)}`,
    ],
    [
      '[tool.setuptools]',
      `packages = ["${module}"]`,
      `package-data = { ${module} = ["py.typed"] }`,
    ],
  ]);
}

function exampleOf({ types }: Outline, module: string): string[] {
  const type = types.find(
    ({ name, kind }) => kind === 'object' && snakeCase(name) === name && !KEYWORDS.has(name),
  );
  return [
    'import os',
    `from ${module} import EomClient`,
    '',
    'client = EomClient(os.environ["EOM_URL"], os.environ["EOM_TOKEN"])',
    ...(type ? [`page = client.objects.${type.name}.list().page()`] : []),
  ];
}

export const python: Generator = {
  label: 'Python',
  defaultName: (space) => `${slugOf(space)}-sdk`,
  namePattern: new RegExp(`^(?!(${[...KEYWORDS].join('|')})$)[a-z]([\\w.-]*[a-z\\d])?$`, 'i'),
  fileName: (name, version) => `${pythonModule(name)}-${version}-py3-none-any.whl`,
  generate(outline, pin) {
    const module = pythonModule(pin.packageName);
    const notice = `# ${noticeOf(pin)}\n`;
    return [
      { path: 'README.md', text: readmeOf(pin, 'python', exampleOf(outline, module)) },
      { path: 'pyproject.toml', text: projectFile(pin) },
      { path: `${module}/__init__.py`, text: ontologyFile(outline, pin) },
      { path: `${module}/client.py`, text: notice + CLIENT },
      { path: `${module}/values.py`, text: notice + VALUES },
      { path: `${module}/py.typed`, text: '' },
    ];
  },
};
