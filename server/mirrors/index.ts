export { mirrorJob, queueMirrorPush } from './push';
export { readMirror, removeMirror, setMirror } from './settings';
