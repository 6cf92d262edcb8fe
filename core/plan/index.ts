export * from './migration';
export * from './operation';
export * from './violation';
