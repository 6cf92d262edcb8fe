export { embed, embeddingModel, similarity } from './embedding/embed';
export type { Vector } from './embedding/embed';
export { followChanges, SEARCH_JOBS } from './jobs';
export { searchSpace } from './search';
