export type SchemaLanguage = 'yaml' | 'typeql';

/** What a release writes, at the root; and at any depth, what tools keep for themselves. */
const NOT_SCHEMA = /^(migrations|compiled)\/|(^|\/)(\.|node_modules\/|__MACOSX\/)/;

export function languageOf(path: string): SchemaLanguage | undefined {
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  return /\.[tg]ql$/i.test(path) ? 'typeql' : undefined;
}

/** Whether a folder, given from the schema's root, can hold schema files. */
export function isSchemaFolder(path: string): boolean {
  return !NOT_SCHEMA.test(`${path}/`);
}

/** Whether a file, given from the schema's root, is read as part of the schema. */
export function isSchemaFile(path: string): boolean {
  return languageOf(path) !== undefined && !NOT_SCHEMA.test(path);
}
