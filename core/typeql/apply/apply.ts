import type { Diagnostic, Schema } from '@/core/model';
import type { ParsedTypeql, Query, Statement } from '../syntax';
import { buildElements } from './build';
import { define } from './define';
import { Drafts, isDefined } from './drafts';
import { settleLegacy } from './legacy';
import { redefine } from './redefine';
import { reuseFrom } from './reuse';
import type { Applied } from './reuse';
import { undefine } from './undefine';

const APPLY = { define, undefine, redefine };

/** By path, with numbers in their order: `2-orders.tql` comes before `10-fixes.tql`. */
function inOrder(files: readonly ParsedTypeql[]): ParsedTypeql[] {
  const keyed = files.map((file) => ({
    file,
    key: file.path.replace(/\d+/g, (digits) => digits.padStart(20, '0')),
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ file }) => file);
}

function exists(drafts: Drafts, statement: Statement): boolean {
  const of = statement.is === 'removal' ? statement.of : statement.is;
  if (of !== 'type' && of !== 'rename') return drafts.named[of].has(statement.name.name);
  return isDefined(
    drafts.mention((statement.is === 'rename' && statement.scope) || statement.name),
  );
}

function isDefinition({ keyword }: Query): boolean {
  return keyword === 'define';
}

/**
 * Applies the files' queries in order, and puts what results into `schema`, whose own elements the
 * statements may name and add to. Returns every diagnostic, those of the files included. Elements
 * that `previous` has, and that no changed file bears on, are not built again.
 */
export function applyTypeql(
  files: readonly ParsedTypeql[],
  schema: Schema,
  previous?: Applied,
): Diagnostic[] {
  const drafts = new Drafts(schema);
  const dialects = files.flatMap((file) => file.dialect ?? []);
  const isLegacySchema = dialects.length > 0 && !dialects.includes('typeql3');
  const waiting = new Map(inOrder(files).map((file) => [file, [...file.queries]]));
  const applyNext = ({ dialect }: ParsedTypeql, queries: Query[]): void => {
    const { keyword, statements } = queries.shift()!;
    drafts.legacy = dialect ? dialect !== 'typeql3' : isLegacySchema;
    APPLY[keyword](drafts, statements);
  };
  for (const [file, queries] of waiting) {
    waiting.delete(file);
    while (queries[0]) {
      const next = queries[0];
      // `changes.tql` sorts before `schema.tql`, yet plainly means to follow it.
      if (!isDefinition(next) && !next.statements.every((statement) => exists(drafts, statement))) {
        for (const [later, rest] of waiting) {
          while (rest[0] && isDefinition(rest[0])) applyNext(later, rest);
        }
      }
      applyNext(file, queries);
    }
  }
  drafts.legacy = false;
  settleLegacy(drafts);
  buildElements(drafts, previous && reuseFrom(previous, files, drafts));
  return files.flatMap((file) => file.diagnostics).concat(drafts.diagnostics);
}
