export { convertSchema } from './convert';
export type { Conversion, Note } from './convert';
