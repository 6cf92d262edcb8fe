export { viewEdits } from './edit-view';
export type { EditView } from './edit-view';
export { excerptAt } from './excerpt';
export type { Excerpt } from './excerpt';
export { followEdit, followLine } from './follow';
