export { gateDemands } from './gate-demands';
export { impactOf } from './impact';
export type { Dependent, Impact } from './impact';
export * from './observed';
export * from './use-count';
