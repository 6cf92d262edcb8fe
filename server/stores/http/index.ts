export * from './endpoint';
export * from './json';
