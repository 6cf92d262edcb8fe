export * from './document';
export * from './mapping';
export * from './names';
export * from './plan';
export * from './script';
