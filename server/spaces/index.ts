export { createSpace } from './create';
export { deleteSpace, removeSpaceJob } from './delete';
export { setArchived, updateSpace } from './manage';
export { SPACE_NAMES_LOCK } from './names';
export { describeSpace, isAlone, listSpaces } from './read';
