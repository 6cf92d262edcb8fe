export { inBatches } from './objects';
export type { FileChanges } from './objects';
export { mirrorAllRefs, mirrorRefs } from './refs';
export { MAIN } from '@/core/repository';
export { repositoryOf } from './repository';
export type { Commit, Person, Repository } from './repository';
