export * from './arithmetic';
export * from './console';
export * from './export-formats';
export * from './json';
export * from './query';
