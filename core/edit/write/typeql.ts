/**
 * TypeQL has no one text for an element: a role's players stand with the players, and a local
 * property needs an attribute. So whole schemas are printed, and their statements compared.
 */
import type { Model } from '@/core/model';
import { languageOf } from '@/core/read';
import { emitTypeql } from '@/core/typeql';
import { childNamed, insertChild, removeChild, replaceChild } from '../outline/children';
import { bodyOf, leaf } from '../outline/piece';
import type { Piece } from '../outline/piece';
import { outlineTypeql, SUBJECT_KEY } from '../outline/typeql';
import type { Draft } from './draft';
import { patchChild, patchChildren } from './patch';
import { TYPEQL_DIALECT } from './typeql-dialect';

interface Written {
  path: string;
  statement: Piece;
}

/** The file that defines a name, or is to. Undefined for an attribute that only stands for properties. */
export type HomeOf = (name: string) => string | undefined;

function print(model: Model): Piece | undefined {
  return outlineTypeql({ path: '', text: emitTypeql(model).text });
}

function only(statement: Piece, keep: (key: string) => boolean): Piece {
  return { ...statement, children: statement.children.filter(({ key }) => keep(key)) };
}

function isTypeql(path: string | undefined): path is string {
  return path !== undefined && languageOf(path) === 'typeql';
}

/** After the last statement of its kind, and ahead of any query that follows the definitions. */
function appended(file: Piece, statement: Piece): Piece {
  const nextQuery = file.children.findIndex(({ subject }) => subject === undefined);
  const definitions = nextQuery < 0 ? file.children : file.children.slice(0, nextQuery);
  const kindOf = (piece: Piece): string => bodyOf(piece).split(/\s/, 1)[0]!;
  const index =
    definitions.findLastIndex((other) => kindOf(other) === kindOf(statement)) + 1 ||
    definitions.length;
  const start = /^\s*define\b/m.test(file.head)
    ? file
    : { ...file, head: `${file.head}define`, tail: '\n' };
  return insertChild(start, statement, index);
}

class TypeqlWriter {
  constructor(
    private readonly draft: Draft,
    private readonly homeOf: HomeOf,
    private readonly after: Piece,
  ) {}

  private statementsOn({ key, subject }: Piece): Written[] {
    const isSameKind = (own: string): boolean =>
      /^(redefine )?(function|rule) /.test(own) === /^(function|rule) /.test(key);
    return this.draft
      .paths()
      .filter(isTypeql)
      .flatMap((path) =>
        (this.draft.outline(path)?.children ?? []).map((statement) => ({ path, statement })),
      )
      .filter(({ statement }) => statement.subject === subject && isSameKind(statement.key));
  }

  private append(path: string, printed: Piece): void {
    this.draft.change(path, (file) =>
      appended(file, TYPEQL_DIALECT.adopt(printed, this.after.layout!, file)),
    );
  }

  remove(printed: Piece): void {
    for (const { path, statement } of this.statementsOn(printed))
      this.draft.change(path, (file) => removeChild(file, statement));
  }

  add(printed: Piece): void {
    const owner = (): Piece | undefined =>
      this.after.children.find(
        (other) =>
          childNamed(other, `owns ${printed.subject}`) && isTypeql(this.homeOf(other.subject!)),
      );
    const home = this.homeOf(printed.subject!) ?? this.homeOf(owner()?.subject ?? '');
    if (isTypeql(home)) this.append(home, printed);
    else this.addPlays(undefined, printed, new Set());
  }

  change(before: Piece, after: Piece): void {
    const statements = this.statementsOn(after);
    const main =
      statements.findLast(({ statement }) => statement.key.endsWith(after.key) && !after.layout) ??
      statements.find(({ statement }) => statement.key === after.key);
    const elsewhere = new Set<string>();
    for (const { path, statement } of statements.filter((one) => one !== main && after.layout)) {
      const isHeld = (key: string): boolean =>
        key !== SUBJECT_KEY && childNamed(statement, key) !== undefined;
      statement.children.forEach(({ key }) => isHeld(key) && elsewhere.add(key));
      const patched = patchChildren(
        statement,
        only(before, isHeld),
        only(after, isHeld),
        TYPEQL_DIALECT,
      );
      const isEmptied = patched !== statement && patched.children.length === 1;
      this.draft.change(path, (file) =>
        isEmptied ? removeChild(file, statement) : replaceChild(file, statement, patched),
      );
    }
    if (!main) return this.addPlays(before, after, elsewhere);
    const isOwn = (key: string): boolean =>
      !elsewhere.has(key) || childNamed(main.statement, key) !== undefined;
    const playsHere = (key: string): boolean =>
      isOwn(key) && (childNamed(main.statement, key) !== undefined || !this.isPlayedInYaml(key));
    this.draft.change(main.path, (file) =>
      replaceChild(
        file,
        main.statement,
        patchChild(
          file,
          main.statement,
          only(before, playsHere),
          only(after, playsHere),
          this.after.layout!,
          TYPEQL_DIALECT,
        ),
      ),
    );
  }

  private homeOfRole(key: string): string | undefined {
    const relation = /^plays (.*):/.exec(key)?.[1];
    return relation && this.homeOf(relation);
  }

  private isPlayedInYaml(key: string): boolean {
    const home = this.homeOfRole(key);
    return home !== undefined && !isTypeql(home);
  }

  /** A type that YAML defines plays a role of a TypeQL relation by a statement beside the relation. */
  private addPlays(before: Piece | undefined, after: Piece, held: ReadonlySet<string>): void {
    for (const clause of after.children) {
      const home = this.homeOfRole(clause.key);
      if (!isTypeql(home) || held.has(clause.key) || childNamed(before, clause.key)) continue;
      const subject = { ...leaf(SUBJECT_KEY, after.subject!), separator: '' };
      const lead = clause.lead.trim() ? clause.lead : ' ';
      this.append(home, {
        ...after,
        key: `${after.subject} ${clause.key}`,
        lead: '',
        children: [subject, { ...clause, lead }],
      });
    }
  }
}

/** Changes the draft's TypeQL files from what one model says to what the other does. */
export function writeTypeql(draft: Draft, before: Model, after: Model, homeOf: HomeOf): void {
  const [old, now] = [print(before), print(after)];
  if (!old || !now) return;
  const writer = new TypeqlWriter(draft, homeOf, now);
  const remaining = new Map(old.children.map((statement) => [statement.key, statement]));
  for (const statement of now.children) {
    const earlier = remaining.get(statement.key);
    remaining.delete(statement.key);
    if (!earlier) writer.add(statement);
    else if (earlier.lead.trim() + bodyOf(earlier) !== statement.lead.trim() + bodyOf(statement))
      writer.change(earlier, statement);
  }
  for (const statement of remaining.values()) writer.remove(statement);
}
