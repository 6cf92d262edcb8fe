import { runNode } from './project';
import type { BuildStep } from './project';

export const pagesStep: BuildStep = {
  name: 'pages',
  title: 'Building the pages (about a minute)',
  inputs: ['app', 'components', 'core', 'next.config.js'],
  output: '.next/BUILD_ID',
  run: () => runNode('node_modules/next/dist/bin/next', ['build'], { NODE_ENV: 'production' }),
};
