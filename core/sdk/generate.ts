import type { Model, SourceFile } from '@/core/model';
import { go } from './go/generator';
import { jsonSchema } from './json-schema';
import type { SdkLanguage } from './languages';
import type { Generator, Pin, SdkOptions } from './outline';
import { python } from './python/generator';
import { hashOutline, readOutline } from './read-outline';
import { typescript } from './typescript/generator';

const GENERATORS: Record<SdkLanguage, Generator> = {
  typescript,
  python,
  go,
  'json-schema': jsonSchema,
};

export interface Sdk extends Pin {
  files: SourceFile[];
}

export function defaultPackageName(language: SdkLanguage, space: string): string {
  return GENERATORS[language].defaultName(space);
}

export function packageFileName(language: SdkLanguage, name: string, version: string): string {
  return GENERATORS[language].fileName(name, version);
}

/** Why a package of that language cannot have the name, if it cannot. */
export function packageNameFault(language: SdkLanguage, name: string): string | undefined {
  const { label, namePattern } = GENERATORS[language];
  if (name.length <= 200 && namePattern.test(name)) return undefined;
  const example = defaultPackageName(language, 'retail');
  return `${JSON.stringify(name)} cannot name a ${label} package. Use one like ${example}.`;
}

/** Covers all that an SDK says of a schema, and nothing of how its files are written. */
export function schemaHash(model: Model): string {
  return hashOutline(readOutline(model));
}

/** The same model and options always give the same files. */
export function generateSdk(model: Model, language: SdkLanguage, options: SdkOptions): Sdk {
  const outline = readOutline(model);
  const packageName = options.packageName ?? defaultPackageName(language, options.space);
  const pin = { ...options, packageName, hash: hashOutline(outline) };
  return { ...pin, files: GENERATORS[language].generate(outline, pin) };
}
