// Builds what is outdated, then serves in this very process, so that signals reach the server.
import { buildProject } from './build/index';

await buildProject();
process.argv.splice(2, 0, 'serve');
await import(new URL('../dist/main.js', import.meta.url).href);
