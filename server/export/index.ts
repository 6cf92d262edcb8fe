export { exportOf } from './download';
export { importSpace } from './space/import';
