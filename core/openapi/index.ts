export { openApiDocument } from './document';
export { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from './parameters';
export { describeSchema } from './schema-summary';
