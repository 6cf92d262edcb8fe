export { inBatches } from './objects';
export type { FileChanges } from './objects';
export { mirrorAllRefs, mirrorRefs } from './refs';
export { MAIN, repositoryOf } from './repository';
export type { Commit, Person, Repository } from './repository';
