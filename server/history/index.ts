export { readHistory } from './read';
export { recordEdits } from './record';
