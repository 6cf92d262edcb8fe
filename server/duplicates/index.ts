export { dismissalsOf, dismissAmong, withdrawDismissal } from './dismissals';
export { duplicatesOnMain, listDuplicates } from './list';
export { duplicatesBrought, duplicatesIn } from './radar';
