import { buildProject } from './build/index';

await buildProject(process.argv.slice(2));
