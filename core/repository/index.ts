export { changesBetween, withChanges } from './changes';
export type { FileChange } from './changes';
export { branchNameFault, MAIN, spaceNameFault } from './names';
export { clashAmong, isAuthoredFile, isBinaryFile, isPolicyFile, pathFault } from './paths';
