import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { ROOT } from './project';

/**
 * Most of the engine's code by size, and needed only for unusual YAML, for patterns, and for the
 * rare policy that reads YAML. By the name of each one's bundle.
 */
const LAZY_PACKAGES = {
  yaml: { name: 'yaml', user: 'core' },
  re2js: { name: 're2js', user: 'core' },
  'policy-yaml': { name: 'yaml', user: 'node_modules/@open-policy-agent/opa-wasm' },
};
type Bundle = keyof typeof LAZY_PACKAGES;
const BUNDLES = Object.keys(LAZY_PACKAGES) as Bundle[];

const NAMESPACE = 'lazy-package';

function folderOfUser(bundle: Bundle): string {
  return realpathSync(path.join(ROOT, LAZY_PACKAGES[bundle].user));
}

function entryOf(bundle: Bundle): string {
  return createRequire(path.join(folderOfUser(bundle), 'index.js')).resolve(
    LAZY_PACKAGES[bundle].name,
  );
}

/** Each export is a getter that loads the real package. */
function standIn(bundle: Bundle): string {
  const exported = Object.keys(createRequire(import.meta.url)(entryOf(bundle)));
  return `for (const key of ${JSON.stringify(exported)}) {
  Object.defineProperty(exports, key, { enumerable: true, get: () => require('./${bundle}.cjs')[key] });
}`;
}

/** Bundles some packages apart, to be read on first use, though they are imported plainly. */
export const lazyPackages: Plugin = {
  name: NAMESPACE,
  setup(bundler) {
    const { outdir, target } = bundler.initialOptions;
    bundler.onStart(async () => {
      await build({
        absWorkingDir: ROOT,
        entryPoints: Object.fromEntries(BUNDLES.map((bundle) => [bundle, entryOf(bundle)])),
        outdir,
        outExtension: { '.js': '.cjs' },
        bundle: true,
        minify: true,
        platform: 'node',
        target,
      });
    });
    for (const bundle of BUNDLES) {
      const filter = new RegExp(`^${LAZY_PACKAGES[bundle].name}$`);
      const user = folderOfUser(bundle);
      bundler.onResolve({ filter }, ({ importer }) =>
        importer.startsWith(user) ? { path: bundle, namespace: NAMESPACE } : undefined,
      );
    }
    bundler.onResolve({ filter: /\.cjs$/, namespace: NAMESPACE }, () => ({ external: true }));
    bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path: bundle }) => ({
      contents: standIn(bundle as Bundle),
    }));
  },
};
