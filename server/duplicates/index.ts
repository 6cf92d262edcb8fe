export { dismissalsOf, dismissAmong, withdrawDismissal } from './dismissals';
export { duplicatesOnMain, listDuplicates } from './list';
export { duplicatesIn } from './radar';
