export { cancelLoads, resumeLoads } from './control';
export { describeGroup, listLoads, readRejects } from './history';
export { LOADING_JOBS } from './job';
export { listTargets, previewLoad } from './preview';
export { LOAD_REQUEST, MAPPING } from './request';
export { saveSource } from './save-source';
export { loadNow, startLoads } from './start';
export { LARGEST_UPLOAD, removeLoadFiles, saveUpload } from './uploads';
