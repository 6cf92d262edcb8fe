/** Monaco and the workers are bundled apart from the pages, which fetch them when they need them. */
import { build } from 'esbuild';
import type { BuildOptions } from 'esbuild';
import { ROOT } from './project';
import type { BuildStep } from './project';

const BROWSER_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: 'public/assets',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.ttf': 'file' },
  logLevel: 'error',
};

export const librariesStep: BuildStep = {
  name: 'libraries',
  title: 'Bundling the code editor and the graph layout',
  inputs: ['components/editor/bundles/monaco.ts'],
  output: 'public/assets/monaco.js',
  async run() {
    const entryPoints = {
      monaco: 'components/editor/bundles/monaco.ts',
      'monaco-worker': 'monaco-editor/editor/editor.worker',
    };
    await build({ ...BROWSER_BUNDLE, entryPoints });
    await build({
      ...BROWSER_BUNDLE,
      entryPoints: { 'layout-worker': 'elkjs/lib/elk-worker.min.js' },
      loader: { '.js': 'copy' },
    });
  },
};

export const languageStep: BuildStep = {
  name: 'language',
  title: 'Bundling the schema engine for the browser',
  inputs: ['core', 'components/editor/bundles/language-worker.ts'],
  output: 'public/assets/language-worker.js',
  async run() {
    await build({
      ...BROWSER_BUNDLE,
      entryPoints: ['components/editor/bundles/language-worker.ts'],
    });
  },
};
