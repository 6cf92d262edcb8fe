import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { AGGREGATES, valueText } from '@/core/objects';
import type { Metric } from '@/core/objects';
import type { ApiInputs, ApiOutputs } from '@/server/api';
import { connectToSpace } from '../api';
import type { Api } from '../api';
import { columns, report } from '../output';
import { repeated, selectionOf, withSelectionOptions } from '../selection';
import type { SelectionOptions } from '../selection';

const LARGEST_PAGE = 5000;
const WIDEST_CELL = 40;

type Page = ApiOutputs['objects']['list'];

interface Options extends SelectionOptions {
  limit: number;
  offset: number;
  groupBy?: string[];
  metric?: Metric[];
}

function count(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function metrics(text: string, earlier: Metric[] = []): Metric[] {
  const aggregate = AGGREGATES.find((name) => text.startsWith(`${name}:`));
  if (!aggregate)
    throw new InvalidArgumentError(`Write it like sum:total, with ${AGGREGATES.join(', ')}.`);
  return [...earlier, { aggregate, property: text.slice(aggregate.length + 1) }];
}

function cell(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > WIDEST_CELL ? `${line.slice(0, WIDEST_CELL - 1)}…` : line;
}

function table({ total, items }: Page): string {
  const namesOf = ({ players = [], properties, masked }: Page['items'][number]): string[] => [
    ...players.map(({ role }) => role),
    ...Object.keys(properties),
    ...masked,
  ];
  const names = [...new Set(items.flatMap(namesOf))];
  const rows = items.map(({ id, type, properties, masked, players = [] }) => {
    const values = new Map(Object.entries(properties));
    const textOf = (name: string): string => {
      if (masked.includes(name)) return '(masked)';
      return valueText(
        values.get(name) ?? players.filter(({ role }) => role === name).map(({ title }) => title),
      );
    };
    return [id, type, ...names.map((name) => cell(textOf(name)))];
  });
  const summary = `${items.length.toLocaleString('en')} of ${total.toLocaleString('en')}.`;
  return items.length > 0
    ? `${columns([['ID', 'TYPE', ...names], ...rows])}\n\n${summary}`
    : summary;
}

async function readPages(
  api: Api,
  query: ApiInputs['objects']['list'],
  { offset, limit }: Options,
): Promise<Page> {
  const items: Page['items'] = [];
  for (;;) {
    const paging = {
      offset: offset + items.length,
      limit: Math.min(limit - items.length, LARGEST_PAGE),
    };
    const page = await api.objects.list.query({ ...query, ...paging });
    items.push(...page.items);
    if (items.length >= limit || page.items.length < paging.limit)
      return { total: page.total, items };
  }
}

export function register(program: Command): void {
  withSelectionOptions(program.command('objects <type>'))
    .description('list or add up the objects or links of a type, its subtypes included')
    .option('--limit <n>', 'how many to show', count, 50)
    .option('--offset <n>', 'how many to pass over', count, 0)
    .option('--group-by <property>', 'count them by its values', repeated)
    .option('--metric <name:property>', `add them up, by ${AGGREGATES.join(', ')}`, metrics)
    .action(async (type: string, options: Options, command: Command) => {
      const { branch, limit, groupBy = [], metric = [] } = options;
      const selection = selectionOf(options);
      const { api, space } = await connectToSpace(command);
      const query = { space, branch, type, ...selection };
      if (groupBy.length + metric.length === 0) {
        const page = await readPages(api, query, options);
        return report(command, page, () => table(page));
      }
      const summary = await api.objects.aggregate.query({
        ...query,
        groupBy,
        metrics: metric,
        limit,
      });
      const header = [
        ...groupBy,
        'count',
        ...metric.map(({ aggregate, property }) => `${aggregate}:${property}`),
      ];
      const rows = summary.groups.map((group) =>
        [...group.key, String(group.count), ...group.values].map((text) => cell(text ?? '(none)')),
      );
      report(
        command,
        summary,
        () =>
          columns([header, ...rows]) +
          (summary.truncated ? '\n\nThere are more groups. Raise --limit.' : ''),
      );
    });
}
