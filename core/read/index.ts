export { fileTooLarge, LARGEST_FILE } from './limits';
export { isSchemaFile, isSchemaFolder, languageOf } from './paths';
export type { SchemaLanguage } from './paths';
export { readSchema } from './read-schema';
export type { ReadCache, ReadOptions, ReadResult } from './read-schema';
export { readVersions } from './versions';
export type { Version } from './versions';
