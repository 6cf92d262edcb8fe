export * from './arithmetic';
export * from './query';
