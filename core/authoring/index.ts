export { author } from './author';
export type { Authored } from './author';
export type { DefinitionValues, Intent, LinkValues, PropertyValues, TypeValues } from './intents';
export { sheetOf } from './sheet';
export type { PropertyRow, Sheet, TypeSheet } from './sheet';
