import type { Model, SourceFile, SourceRange } from '@/core/model';
import { languageOf } from '@/core/read';
import { wordAt } from '../text';
import type { Completion } from './items';
import { completeTypeql } from './typeql';
import { completeYaml } from './yaml';

export type { Completion };

const COMPLETERS = { yaml: completeYaml, typeql: completeTypeql };

/** What may stand in place of the word at the offset. The editor narrows it by what is typed. */
export function completeAt(
  model: Model,
  file: SourceFile,
  offset: number,
): { range: SourceRange; items: Completion[] } {
  const range = wordAt(file, offset);
  const language = languageOf(file.path);
  const items = language ? COMPLETERS[language](model, file, range) : [];
  return { range, items: [...new Map(items.map((item) => [item.label, item])).values()] };
}
