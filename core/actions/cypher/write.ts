import { quoteName } from '@/core/targets';
import type { CypherParameter, Layout } from '@/core/targets';
import { changedProperties, playersOnlyIn, subjectOf } from '../changes';
import type { Change } from '../changes';
import { ID } from './find';
import { createPart, deletePart, PHASES, playerPart, updatePart } from './parts';
import type { Part } from './parts';

/** A node that holds a write's entry for the log, until the database has it too. */
export const OUTBOX = quoteName('_Invocation');

/** One atomic query. It also takes `$invocation` and `$entry`, and gives a row if it wrote. */
export interface Write {
  cypher: string;
  parameters: Record<string, CypherParameter>;
}

export function comment(text: string): string {
  return `// ${text.replace(/[\s\p{Cc}]+/gu, ' ')}`;
}

/** Runs the clauses for each `row` of a list parameter. */
export function forEachRow(list: string, clauses: string[]): string[] {
  return ['CALL {', ...[`UNWIND $${list} AS row`, ...clauses].map((line) => `  ${line}`), '}'];
}

export function inWritingOrder(parts: Part[]): Part[] {
  const distinct = new Map(parts.map((part) => [[part.summary, ...part.clauses].join('\n'), part]));
  return [...distinct.values()].sort((a, b) => PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase));
}

export function writingLines(parts: Part[]): string[] {
  return [
    ...parts.flatMap(({ summary, clauses }, index) => [
      comment(summary),
      ...forEachRow(`rows_${index + 1}`, clauses),
    ]),
    comment('The audit entry is part of the same write'),
    `CREATE (:${OUTBOX} {${ID}: $invocation, entry: $entry})`,
    'RETURN true AS written',
  ];
}

export function writingRows(parts: Part[], changes: Change[]): Write['parameters'] {
  return Object.fromEntries(
    parts.map((part, index) => [`rows_${index + 1}`, changes.flatMap((one) => part.rows(one))]),
  );
}

function partsFor(layout: Layout, change: Change): Part[] {
  const { before, after } = change;
  const type = layout.types.get(subjectOf(change).type)!;
  if (!after) return [deletePart(layout, type)];
  const changed = changedProperties(change).map((name) => type.properties.get(name)!);
  const joining = playersOnlyIn(after, before).flatMap(({ role }) =>
    type.entity === 'node' ? playerPart(layout, type, role) : [],
  );
  if (!before) return [createPart(layout, type), ...joining];
  return changed.length > 0 ? [updatePart(layout, type, changed), ...joining] : joining;
}

/** For changes that no template foresees: those of a revert. */
export function writeOf(layout: Layout, changes: Change[]): Write {
  const parts = inWritingOrder(changes.flatMap((change) => partsFor(layout, change)));
  return { cypher: writingLines(parts).join('\n'), parameters: writingRows(parts, changes) };
}
