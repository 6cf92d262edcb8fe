export { createSpace } from './create';
export { deleteSpace, removeSpaceJob } from './delete';
export { firstFiles } from './first-files';
export { setArchived, updateSpace } from './manage';
export { requireFreeName, SPACE_NAMES_LOCK } from './names';
export { describeSpace, isAlone, listSpaces } from './read';
