/** How printed TypeQL is fitted into an author's own style. */
import { childNamed, replaceChild } from '../outline/children';
import { tagOf } from '../outline/comments';
import { bodyOf, indentOf, respaced } from '../outline/piece';
import type { Layout, Piece } from '../outline/piece';
import { SUBJECT_KEY } from '../outline/typeql';
import type { Dialect } from './patch';

/** For a clause that must leave its statement's line to have comments above it. */
const CLAUSE_INDENT = '  ';

/** `# @description` and `@doc` say the same, as do `# @steward` and `@meta("steward", …)`. */
function topicOfAnnotation({ key }: Piece): string | undefined {
  return key === '@doc' ? 'description' : /^@meta (.*)/.exec(key)?.[1];
}

function topicOfLine(line: string): string | undefined {
  const tag = tagOf(line)?.toLowerCase().replaceAll('-', '_');
  return tag === 'deprecated' ? 'status' : tag;
}

/** What holds a piece's annotations: for a statement, its first words. */
function annotated(piece: Piece): Piece {
  return childNamed(piece, SUBJECT_KEY) ?? piece;
}

function tagLines(piece: Piece | undefined): string[] {
  return (piece?.lead ?? '')
    .split('\n')
    .filter(tagOf)
    .map((line) => line.trim());
}

function changedTopics(before: Piece | undefined, after: Piece): Set<string | undefined> {
  const said = (piece: Piece | undefined): string[][] => [
    ...tagLines(piece).map((line) => [topicOfLine(line)!, line]),
    ...(piece ? annotated(piece).children : []).map((child) => [
      topicOfAnnotation(child) ?? '',
      bodyOf(child),
    ]),
  ];
  const [old, now] = [said(before), said(after)];
  const on = (all: string[][], topic: string | undefined): string =>
    all.filter(([own]) => own === topic).join('\n');
  return new Set(
    [...old, ...now]
      .map(([topic]) => topic)
      .filter((topic) => topic && on(old, topic) !== on(now, topic)),
  );
}

function withTagLines(lead: string, lines: string[]): string {
  if (lines.length === 0) return lead;
  const indent = indentOf(lead);
  const start = indent === undefined ? `\n${CLAUSE_INDENT}` : lead;
  return start + lines.map((line) => `${line}\n${indent ?? CLAUSE_INDENT}`).join('');
}

/** Whatever changed is written as the print has it, and the author's other spellings of it go. */
function reframe(own: Piece, before: Piece | undefined, after: Piece): Piece {
  const isRestated = own.layout?.kind === 'words' && before?.head !== after.head;
  const topics = changedTopics(before, after);
  if (own.key === SUBJECT_KEY) return isRestated ? { ...own, head: after.head } : own;
  const isStale = (line: string): boolean => topics.has(topicOfLine(line));
  const kept = own.lead.split('\n').filter((line) => !isStale(line));
  const piece = {
    ...own,
    head: isRestated ? after.head : own.head,
    lead: withTagLines(kept.join('\n'), tagLines(after).filter(isStale)),
    trail: isStale(own.trail) ? '' : own.trail,
  };
  const holder = annotated(piece);
  const children = holder.children.filter(
    (child) => !topics.has(topicOfAnnotation(child)) || childNamed(annotated(after), child.key),
  );
  return holder === piece
    ? { ...piece, children }
    : replaceChild(piece, holder, { ...holder, children });
}

function adopt(printed: Piece, printedIn: Layout, parent: Piece): Piece {
  const { spacing } = parent.layout!;
  return {
    ...respaced(printed, printedIn.spacing, spacing),
    lead: withTagLines(spacing, tagLines(printed)),
  };
}

export const TYPEQL_DIALECT: Dialect = {
  together: [],
  adopt,
  reshape: (printed, own) => (printed.layout?.kind === own.layout?.kind ? printed : undefined),
  reframe,
  overwrite: (own, { head, layout, children, tail }) => ({ ...own, head, layout, children, tail }),
};
