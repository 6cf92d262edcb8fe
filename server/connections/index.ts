export { adoptDrift } from './adopt';
export { inspectStore } from './inspect';
export { addConnection, changeConnection, listConnections } from './manage';
export { removeConnection, testConnection } from './manage';
export { queryStore } from './query';
