export * from './edit';
export * from './result';
