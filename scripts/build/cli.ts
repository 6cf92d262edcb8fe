import { rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { lazyPackages } from './lazy-packages';
import { ROOT } from './project';
import type { BuildStep } from './project';

/** What the offline commands use. Bundled, since resolving their many files slows every start. */
const BUNDLED_PACKAGES =
  /^(commander|@noble\/hashes|yaml|re2js|@open-policy-agent\/opa-wasm)(\/|$)/;

const otherPackagesStayExternal: Plugin = {
  name: 'external-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^(@[^/]|[^.@/])/ }, ({ path: name, importer, kind }) => {
      const isBundled = BUNDLED_PACKAGES.test(name) || importer.includes('node_modules');
      return isBundled || kind === 'entry-point' ? undefined : { external: true };
    });
  },
};

export const CLI_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  entryPoints: { main: 'cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  sourcemap: true,
  logLevel: 'warning',
  plugins: [lazyPackages, otherPackagesStayExternal],
  // Bundled CommonJS packages still call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);",
  },
};

export const cliStep: BuildStep = {
  name: 'cli',
  title: 'Building the server and the eom command',
  inputs: ['cli', 'core', 'server', 'package.json'],
  output: 'dist/main.js',
  async run() {
    rmSync(path.join(ROOT, 'dist'), { recursive: true, force: true });
    await build(CLI_BUNDLE);
  },
};
