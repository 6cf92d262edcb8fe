export { createSpace } from './create';
export { deleteSpace, removeSpaceJob } from './delete';
export { setArchived, updateSpace } from './manage';
export { describeSpace, isAlone, listSpaces } from './read';
