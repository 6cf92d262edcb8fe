// Next.js reloads the pages in place; a change to the server's own code restarts it.
import { buildProject } from './build/index';
import { runNode } from './build/project';

await buildProject(['database', 'libraries', 'language']);
const watch = ['watch', '--clear-screen=false', '--exclude', '.next/**'];
const serve = ['cli/main.ts', 'serve', '--dev', ...process.argv.slice(2)];
runNode('node_modules/tsx/dist/cli.mjs', [...watch, ...serve]);
