import { slugOf } from '../languages';
import type { Generator, Outline, Pin } from '../outline';
import { jsonFile, noticeOf, quote, readmeOf, summaryOf } from '../text';
import { ontologyFile } from './ontology';
import { CLIENT, CONNECTION, VALUES } from './runtime';

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    declaration: true,
    rootDir: 'src',
    outDir: 'dist',
    types: [],
  },
  include: ['src'],
};

function manifestOf(pin: Pin): object {
  return {
    name: pin.packageName,
    version: pin.version,
    description: summaryOf(pin),
    type: 'module',
    main: './dist/index.js',
    types: './dist/index.d.ts',
    files: ['dist', 'src'],
    sideEffects: false,
    engines: { node: '>=20' },
    scripts: { build: 'tsc' },
    devDependencies: { typescript: '>=5' },
    eom: { space: pin.space, schemaHash: pin.hash },
  };
}

function exampleOf({ types }: Outline, pin: Pin): string[] {
  const type = types.find(({ kind, abstract }) => kind === 'object' && !abstract);
  return [
    `import { EomClient } from ${quote(pin.packageName)};`,
    '',
    'const client = new EomClient({ url: process.env.EOM_URL!, token: process.env.EOM_TOKEN! });',
    ...(type ? [`const page = await client.objects[${quote(type.name)}].list().page();`] : []),
  ];
}

export const typescript: Generator = {
  label: 'TypeScript',
  defaultName: (space) => `${slugOf(space)}-sdk`,
  namePattern: /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/,
  fileName: (name, version) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`,
  generate(outline, pin) {
    const notice = `// ${noticeOf(pin)}\n`;
    return [
      { path: 'README.md', text: readmeOf(pin, 'ts', exampleOf(outline, pin)) },
      { path: 'package.json', text: jsonFile(manifestOf(pin)) },
      { path: 'tsconfig.json', text: jsonFile(TSCONFIG) },
      { path: 'src/index.ts', text: ontologyFile(outline, pin) },
      { path: 'src/client.ts', text: notice + CLIENT },
      { path: 'src/connection.ts', text: notice + CONNECTION },
      { path: 'src/values.ts', text: notice + VALUES },
    ];
  },
};
