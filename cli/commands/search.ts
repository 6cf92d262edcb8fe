import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { KIND_LABELS } from '@/core/model';
import type { ApiInputs, ApiOutputs } from '@/server/api';
import { connectToSpace } from '../api';
import { columns, report } from '../output';

type Options = Pick<ApiInputs['search']['find'], 'only' | 'type' | 'limit'>;
type Results = ApiOutputs['search']['find'];

function limitOf(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= 200) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 200.');
}

function formatResults({ items, hasMore, notes }: Results): string {
  const rows = items.map((item) => [
    item.kind === 'object'
      ? item.type
      : item.kind === 'property'
        ? 'property'
        : KIND_LABELS[item.kind],
    item.title.replace(/\s+/g, ' '),
    item.excerpts
      .slice(0, 1)
      .map(({ field, text }) => `${field}: ${text}`)
      .join(),
  ]);
  const more = hasMore ? ['There are more: add a word, or raise --limit.'] : [];
  return [columns(rows) || 'Nothing was found.', ...more, ...notes].join('\n\n');
}

export function register(program: Command): void {
  program
    .command('search')
    .description('find objects, and elements of the schema, by words or by meaning')
    .argument('<words...>', 'what to look for')
    .addOption(new Option('--only <part>', 'search one part').choices(['schema', 'objects']))
    .option('--type <name>', 'only objects of this type or interface, subtypes included')
    .option('--limit <count>', 'how many results to give', limitOf, 20)
    .action(async (words: string[], { only, type, limit }: Options, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const results = await api.search.find.query({ space, q: words.join(' '), only, type, limit });
      report(command, results, () => formatResults(results));
    });
}
