import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { ROOT } from './project';

/** Most of the engine's code by size, and needed only for unusual YAML and for patterns. */
const LAZY_PACKAGES = ['yaml', 're2js'];

const NAMESPACE = 'lazy-package';

/** Each export is a getter that loads the real package. */
function standIn(name: string): string {
  const exported = Object.keys(createRequire(import.meta.url)(name));
  return `for (const key of ${JSON.stringify(exported)}) {
  Object.defineProperty(exports, key, { enumerable: true, get: () => require('./${name}.cjs')[key] });
}`;
}

/** Bundles some packages apart, to be read on first use, though `core` imports them plainly. */
export const lazyPackages: Plugin = {
  name: NAMESPACE,
  setup(bundler) {
    const { outdir, target } = bundler.initialOptions;
    const core = path.join(ROOT, 'core');
    bundler.onStart(async () => {
      const resolve = createRequire(import.meta.url).resolve;
      await build({
        absWorkingDir: ROOT,
        entryPoints: Object.fromEntries(LAZY_PACKAGES.map((name) => [name, resolve(name)])),
        outdir,
        outExtension: { '.js': '.cjs' },
        bundle: true,
        minify: true,
        platform: 'node',
        target,
      });
    });
    const filter = new RegExp(`^(${LAZY_PACKAGES.join('|')})$`);
    bundler.onResolve({ filter }, ({ path: name, importer }) =>
      importer.startsWith(core) ? { path: name, namespace: NAMESPACE } : undefined,
    );
    bundler.onResolve({ filter: /\.cjs$/, namespace: NAMESPACE }, () => ({ external: true }));
    bundler.onLoad({ filter, namespace: NAMESPACE }, ({ path: name }) => ({
      contents: standIn(name),
    }));
  },
};
