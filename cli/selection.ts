/** `--where`, `--sort` and `--branch`, as `eom objects` and `eom export` take them. */
import type { Command } from 'commander';
import type { Filter, Operator, Sort } from '@/core/objects';
import { CliError } from './output';

export interface SelectionOptions {
  where?: string[];
  sort?: string[];
  branch?: string;
}

const SIGNS = new Map<string, Operator>([
  ['=', 'eq'],
  ['!=', 'ne'],
  ['<', 'lt'],
  ['<=', 'lte'],
  ['>', 'gt'],
  ['>=', 'gte'],
  ['~', 'contains'],
  ['^', 'startsWith'],
]);

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function withSelectionOptions(command: Command): Command {
  return command
    .option(
      '--where <condition>',
      "such as 'age>=18', by = != < <= > >= ~ (contains) ^ (starts with); 'email=' has no value",
      repeated,
    )
    .option('--sort <property>', 'add :desc to reverse it', repeated)
    .option('--branch <name>', "read that branch's sandbox");
}

function filterOf(condition: string): Filter {
  const [, property, sign = '', value = ''] =
    /^\s*([^\s=!<>~^]+)\s*([!<>]?=|[<>~^])\s*(.*)$/s.exec(condition) ?? [];
  if (!property)
    throw new CliError(
      `Cannot read the condition "${condition}". Write it like age>=18 or name~ann.`,
      2,
    );
  const operator = SIGNS.get(sign)!;
  if (value === '' && operator === 'eq') return { property, operator: 'absent' };
  if (value === '' && operator === 'ne') return { property, operator: 'present' };
  return { property, operator, value };
}

export function selectionOf({ where = [], sort = [] }: SelectionOptions): {
  filters: Filter[];
  sort: Sort[];
} {
  return {
    filters: where.map(filterOf),
    sort: sort.map((text) => ({
      property: text.replace(/:(asc|desc)$/i, ''),
      descending: /:desc$/i.test(text),
    })),
  };
}
