export { describeElement } from './element';
export { listElements, publishedGraph } from './list';
export { previewChanges } from './preview';
