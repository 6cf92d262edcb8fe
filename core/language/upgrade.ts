import { convertSchema } from '@/core/convert';
import { locator } from '@/core/model';
import type { SourceFile } from '@/core/model';
import { languageOf } from '@/core/read';
import { changesBetween } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { syntaxOf } from './symbols';

export interface Upgrade {
  changes: FileChange[];
  /** All that needs a person. */
  notes: string[];
}

export function isLegacy(file: SourceFile): boolean {
  return (syntaxOf(file)?.dialect ?? 'typeql3') !== 'typeql3';
}

/** Rewrites the TypeQL files as TypeQL 3, and the YAML too only where they cannot be read without it. */
export function upgradeLegacy(files: readonly SourceFile[]): Upgrade {
  const typeql = files.filter(({ path }) => languageOf(path) === 'typeql');
  const others = new Set(files.filter((file) => !typeql.includes(file)).map(({ path }) => path));
  let converted = typeql;
  let conversion = convertSchema(converted, 'typeql');
  if (conversion.errors.length > 0 || conversion.files.some(({ path }) => others.has(path))) {
    converted = files.filter(({ path }) => languageOf(path));
    conversion = convertSchema(converted, 'typeql');
  }
  if (conversion.errors.length > 0) throw new Error('Fix the errors first, and then upgrade.');

  const locate = locator(files);
  return {
    changes: changesBetween(converted, conversion.files),
    notes: conversion.notes.map(({ message, range }) =>
      range?.file ? `${message} (${range.file}:${locate(range).line})` : message,
    ),
  };
}
