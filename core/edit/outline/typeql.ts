import { hasErrors } from '@/core/model';
import type { SourceFile, SourceRange } from '@/core/model';
import { parseTypeqlFile } from '@/core/typeql';
import type {
  Annotation,
  Clause,
  Dialect,
  Query,
  Statement,
  StructStatement,
  TypeStatement,
} from '@/core/typeql';
import { definitionKey, matchAt, TRAIL } from './cutting';
import { indentOf, leaf } from './piece';
import type { Layout, Piece } from './piece';

/** The key of what a statement starts with, such as `entity person @abstract`. */
export const SUBJECT_KEY = 'subject';

interface Placed {
  piece: Piece;
  start: number;
  end: number;
}

const SEPARATOR = /(?:\s|#.*\n)*[,:]/y;
const WORDS: Layout = { kind: 'words', spacing: ' ', separator: '', closer: '', hugs: false };

function clauseKey({ keyword, target, scope }: Clause): string {
  if (keyword === 'sub' || keyword === 'value') return keyword;
  return `${keyword} ${scope ? `${scope.name}:` : ''}${target.name}`;
}

function annotationKey({ name, values }: Annotation): string {
  return name === 'meta' ? `@meta ${values[0]?.text}` : `@${name}`;
}

class TypeqlCutter {
  constructor(private readonly text: string) {}

  whole(key: string, { start, end }: Pick<SourceRange, 'start' | 'end'>, subject?: string): Placed {
    return { piece: { ...leaf(key, this.text.slice(start, end)), subject }, start, end };
  }

  /** The words from `start`, and the annotations after them as children. */
  private annotated(
    key: string,
    start: number,
    end: number,
    annotations: readonly Annotation[],
  ): Placed {
    const marked = annotations.filter(({ range }) => this.text[range.start] === '@');
    const head = this.text.slice(start, marked[0]?.range.start ?? end).trimEnd();
    let at = start + head.length;
    const children = marked.map((annotation) => {
      const lead = this.text.slice(at, annotation.range.start);
      at = annotation.range.end;
      return { ...this.whole(annotationKey(annotation), annotation.range).piece, lead };
    });
    return { piece: { ...leaf(key, head), layout: WORDS, children }, start, end: at };
  }

  private partsOf(statement: TypeStatement | StructStatement): Placed[] {
    const { name, range, annotations } = statement;
    const subject = this.annotated(SUBJECT_KEY, range.start, name.range.end, annotations);
    if (statement.is === 'struct') {
      return [
        subject,
        ...statement.fields.map((field) =>
          this.whole(`field ${field.name.name}`, field.range, `${name.name}.${field.name.name}`),
        ),
      ];
    }
    const clauses = statement.clauses.map((clause) => {
      const placed = this.annotated(
        clauseKey(clause),
        clause.range.start,
        clause.range.end,
        clause.annotations,
      );
      if (clause.keyword === 'owns' || clause.keyword === 'relates')
        placed.piece.subject = `${name.name}.${clause.target.name}`;
      return placed;
    });
    // Before TypeQL 3, `abstract` and `regex` were clauses.
    const legacy = annotations.filter(({ range: { start } }) => this.text[start] !== '@');
    return [
      subject,
      ...clauses,
      ...legacy.map((one) => this.whole(annotationKey(one), one.range)),
    ].sort((a, b) => a.start - b.start);
  }

  /** Gives each part the text between it and the next. The last one's is left to the caller. */
  joined(parts: Placed[], separatorPattern?: RegExp): Piece[] {
    let lead = '';
    return parts.map(({ piece, end }, index) => {
      const next = parts[index + 1];
      if (!next) return { ...piece, lead };
      const separator = separatorPattern ? matchAt(separatorPattern, this.text, end) : '';
      const trail = matchAt(TRAIL, this.text, end + separator.length);
      const joined = { ...piece, lead, separator, trail: piece.trail + trail };
      lead = this.text.slice(end + separator.length + trail.length, next.start);
      return joined;
    });
  }

  private withClauses(key: string, statement: TypeStatement | StructStatement): Placed {
    const parts = this.partsOf(statement);
    const children = this.joined(parts, SEPARATOR);
    const last = children.at(-1)!;
    const indent = indentOf(last.lead);
    const spacing = indent === undefined ? ' ' : `\n${indent}`;
    const { start, end } = statement.range;
    // After a statement of one line, a comment is about all of it.
    if (indent !== undefined) last.trail = matchAt(TRAIL, this.text, end);
    children[0]!.lead = spacing;
    const closer = this.text.slice(parts.at(-1)!.end, end);
    const layout: Layout = { kind: 'clauses', spacing, separator: ',', closer, hugs: true };
    return {
      piece: { ...leaf(key, ''), subject: statement.name.name, layout, children },
      start,
      end: end + last.trail.length,
    };
  }

  statement(statement: Statement, { keyword }: Query): Placed {
    const { name } = statement.name;
    const prefix = keyword === 'define' ? '' : `${keyword} `;
    switch (statement.is) {
      case 'type': {
        const [first] = statement.clauses;
        const isDefinition = statement.kind !== undefined || !first || first.keyword === 'sub';
        return this.withClauses(
          prefix + (isDefinition ? definitionKey('type', name) : `${name} ${clauseKey(first)}`),
          statement,
        );
      }
      case 'struct':
        return this.withClauses(prefix + definitionKey('struct', name), statement);
      case 'function':
      case 'rule':
        return this.whole(prefix + definitionKey(statement.is, name), statement.range, name);
      default:
        return this.whole(
          prefix + this.text.slice(statement.range.start, statement.range.end),
          statement.range,
        );
    }
  }
}

/** Its children are the statements, and every query's keyword but the first. Undefined where the syntax is at fault. */
export function outlineTypeql(file: SourceFile): (Piece & { dialect?: Dialect }) | undefined {
  const { text, path } = file;
  const { queries, diagnostics, dialect } = parseTypeqlFile(file);
  if (hasErrors(diagnostics)) return undefined;
  const cutter = new TypeqlCutter(text);
  const parts = queries
    .flatMap((query) => [
      cutter.whole(query.keyword, {
        start: query.range.start,
        end: query.range.start + query.keyword.length,
      }),
      ...query.statements.map((statement) => cutter.statement(statement, query)),
    ])
    // One `undefine` of TypeQL 2 is read as several removals.
    .filter((part, index, all) => part.start !== all[index - 1]?.start);
  const textEnd = { piece: leaf('', ''), start: text.length, end: text.length };
  const [first, ...children] = cutter.joined([...parts, textEnd]);
  const tail = children.pop()?.lead ?? '';
  const head = text.slice(0, parts[0]?.end) + first!.trail;
  const indent = indentOf(children.at(-1)?.lead ?? '') ?? '';
  const layout: Layout = {
    kind: 'statements',
    spacing: `\n${indent}`,
    separator: '',
    closer: '',
    hugs: false,
  };
  return { ...leaf(path, head), layout, children, tail, dialect };
}
