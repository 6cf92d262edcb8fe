export { CodeEditor } from './code-editor';
export { FileDiff } from './file-diff';
