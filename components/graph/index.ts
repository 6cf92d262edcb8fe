export { SchemaGraph } from './lazy-graph';
