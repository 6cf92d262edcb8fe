import type { Annotated, Directive, Query, Statement } from '../syntax';
import type { Locate } from './cursor';

const DIRECTIVE = /^(#+[ \t]*@)([A-Za-z][\w-]*)(:?[ \t]+|$)/;

export function readDirective(
  comment: string,
  start: number,
  locate: Locate,
): Directive | undefined {
  const [head, marker = '', key = ''] = DIRECTIVE.exec(comment) ?? [];
  if (head === undefined) return undefined;
  const text = comment.slice(head.length).trimEnd();
  const [keyStart, valueStart] = [start + marker.length, start + head.length];
  return {
    key: { name: key, range: locate(keyStart, keyStart + key.length) },
    value: { text, range: locate(valueStart, valueStart + text.length) },
    range: locate(start, start + comment.length),
  };
}

/** Something that starts at `start`, and what a comment about it describes. */
interface Host {
  start: number;
  statement: Statement;
  described?: Annotated;
}

function hostsOf(statement: Statement): Host[] {
  const { start } = statement.range;
  if (statement.is === 'rename' || statement.is === 'removal') return [{ start, statement }];
  const host = (at: number, described: Annotated): Host => ({ start: at, statement, described });
  if (statement.is === 'struct') {
    return [statement, ...statement.fields].map((part) => host(part.range.start, part));
  }
  if (statement.is !== 'type') return [host(start, statement)];
  const clauses = statement.clauses.map((clause) => {
    const isMember = clause.keyword !== 'sub' && clause.keyword !== 'value';
    return host(clause.range.start, isMember ? clause : statement);
  });
  // `person owns email;` says nothing of `person` itself.
  const onlyClause = !statement.kind && clauses.length === 1 ? clauses[0]!.described : undefined;
  return [host(start, onlyClause ?? statement), ...clauses];
}

function startOfLine(source: string, offset: number): number {
  let start = offset;
  while (start > 0 && source[start - 1] !== '\n' && source[start - 1] !== '\r') start -= 1;
  return start;
}

/**
 * A comment on a line of its own describes what follows it; one after code describes what its
 * line begins. Returns those that describe nothing.
 */
export function attachDirectives(
  source: string,
  queries: Query[],
  directives: Directive[],
): Directive[] {
  if (directives.length === 0) return [];
  const hosts = queries.flatMap((query) => query.statements.flatMap(hostsOf));
  const attached = new Map<Annotated, Directive[]>();
  const loose: Directive[] = [];
  let next = 0;
  for (const directive of directives) {
    const { start } = directive.range;
    while (next < hosts.length && hosts[next]!.start < start) next += 1;
    const lineStart = startOfLine(source, start);
    const around = hosts[next - 1]?.statement;
    const isInside = around !== undefined && around.range.end > start;
    if (isInside && (around.is === 'function' || around.is === 'rule')) continue;
    let index = next;
    if (around && around.range.end > lineStart && source.slice(lineStart, start).trim() !== '') {
      index -= 1;
      while (hosts[index - 1]?.statement === around && hosts[index - 1]!.start >= lineStart)
        index--;
    } else if (isInside && hosts[index]?.statement !== around) index -= 1;
    const described = hosts[index]?.described;
    if (!described) loose.push(directive);
    else if (!attached.get(described)?.push(directive)) attached.set(described, [directive]);
  }
  for (const [described, own] of attached) described.directives = own;
  return loose;
}
