export type { Clause, Outline } from './clause';
export * from './compare';
export type { DataPlan, LinkFate, LinkSlot, ValueFate, ValueSlot } from './data';
export { outlineOf, readTypeqlSchema, valueTypeName } from './outline';
export * from './plan';
export { schemaQueries } from './script';
export { sideOf } from './side';
