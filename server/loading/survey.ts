/** Learns from a file's own values how they are written, and asks where they do not tell. */
import {
  columnRulesOf,
  DATE_DOUBT,
  dateOrderOf,
  DECIMAL_DOUBT,
  decimalMarkOf,
} from '@/core/loading';
import { findableProperties, isNumeric, isTemporal, readValue, withFullYear } from '@/core/loading';
import type { LoadOptions, Mapping, OptionName } from '@/core/loading';
import type { BaseType, Model } from '@/core/model';
import type { Table } from './read/table';
import { itemsOf } from './write/cells';
import { quoted } from './write/rejection';

export const SAMPLED_ROWS = 1000;

export interface Problem {
  message: string;
  /** The option that settles it. */
  option?: OptionName;
}

interface Inquiry {
  option: 'date_order' | 'decimal';
  concerns(base: BaseType): boolean;
  /** The option's value that a text proves, or `either`. */
  judge(text: string, options: LoadOptions): string | undefined;
  doubt: string;
}

const INQUIRIES: Inquiry[] = [
  {
    option: 'date_order',
    concerns: isTemporal,
    judge: (text, { first_year }) => dateOrderOf(withFullYear(text, first_year)),
    doubt: DATE_DOUBT,
  },
  { option: 'decimal', concerns: isNumeric, judge: decimalMarkOf, doubt: DECIMAL_DOUBT },
];

async function inquire(
  model: Model,
  mapping: Mapping,
  table: Table,
  inquiry: Inquiry,
): Promise<string | Problem | undefined> {
  const rules = columnRulesOf(mapping)
    .map((rule) => ({
      rule,
      stored: findableProperties(model, rule.type ?? mapping.type).get(rule.property)!,
    }))
    .filter(({ stored }) => inquiry.concerns(stored.base));
  if (rules.length === 0) return undefined;
  // Spreadsheets turn to semicolons where the comma is the decimal mark.
  const expectsPoint = inquiry.option === 'decimal' && mapping.options.separator !== ';';
  const proven = new Set<string>();
  let doubt: { message: string; fitsPoint: boolean } | undefined;
  let count = 0;
  for await (const { rows } of table.rows()) {
    for (const { line, cells } of rows) {
      for (const { rule, stored } of rules) {
        for (const text of itemsOf(cells.get(rule.column) ?? '', rule, stored)) {
          const verdict = inquiry.judge(text.trim(), mapping.options);
          // A value that is bad however it is read proves nothing.
          const isProof = verdict && verdict !== 'either' && !proven.has(verdict);
          if (
            isProof &&
            readValue(stored.base, text, { ...mapping.options, [inquiry.option]: verdict })
          ) {
            proven.add(verdict);
          }
          if (verdict !== 'either' || doubt?.fitsPoint === false) continue;
          const fitsPoint = expectsPoint && (text.includes('.') || stored.base === 'integer');
          const message = `Line ${line}, column \`${rule.column}\`: ${quoted(text)} ${inquiry.doubt}.`;
          if (!doubt || !fitsPoint) doubt = { message, fitsPoint };
        }
      }
    }
    count += rows.length;
    // Only an open doubt is worth reading on for.
    if (count >= SAMPLED_ROWS && (proven.size > 0 || doubt?.fitsPoint !== false)) break;
  }
  // Between commas, one stray 1,5 must not turn every 1.234 into thousands.
  const isSuspect = doubt && proven.has('comma') && mapping.options.separator === ',';
  if (proven.size === 1 && !isSuspect) return [...proven][0];
  if (doubt?.fitsPoint && proven.size === 0) return 'point';
  return doubt && { message: doubt.message, option: inquiry.option };
}

export async function settleSpellings(
  model: Model,
  mapping: Mapping,
  table: Table,
): Promise<{ options: LoadOptions; problems: Problem[] }> {
  const options = { ...mapping.options };
  const problems: Problem[] = [];
  for (const inquiry of INQUIRIES) {
    // JSON and XML have numbers of their own, whatever some text in them looks like.
    if (options[inquiry.option] || (inquiry.option === 'decimal' && !table.columns)) continue;
    const answer = await inquire(model, mapping, table, inquiry);
    if (typeof answer === 'string') options[inquiry.option] = answer;
    else if (answer) problems.push(answer);
  }
  return { options, problems };
}
