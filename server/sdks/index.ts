export { buildSdk, listSdks } from './build';
export { queueSdkPushes, sdkPushJob } from './push';
export { listRegistries, removeRegistry, retryPushes, setRegistry } from './registries';
