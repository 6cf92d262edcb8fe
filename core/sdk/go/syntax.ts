import { capitalise, Scope, wordsOf } from '../names';
import type { Described } from '../outline';
import { docLines, indent, quote } from '../text';

const ACRONYMS = new Set(
  `ACL API ASCII CPU CSS CSV DNS EOF GUID HTML HTTP HTTPS IBAN ID IP ISBN JSON MD5 QPS RAM RPC SKU SLA
  SMTP SQL SSH TCP TLS TTL UDP UI UID URI URL UTF8 UUID VM XML XMPP XSRF XSS`.split(/\s+/),
);

function goWord(word: string): string {
  const upper = word.toUpperCase();
  if (ACRONYMS.has(upper)) return upper;
  const singular = upper.replace(/S$/, '');
  return ACRONYMS.has(singular) ? `${singular}s` : capitalise(word);
}

/** The words of a name. Go's identifiers cannot hold combining marks. */
export function goWords(name: string): string {
  return wordsOf(name).map(goWord).join('').replace(/\p{M}/gu, '');
}

/** Only a name that starts with a capital is exported, and many scripts have none. */
export function exportedName(name: string): string {
  const words = goWords(name);
  return /^\p{Lu}/u.test(words) ? words : `X${words}`;
}

/** `go vet` would take a line that starts with `+build` for a misplaced directive. */
export function comment(item: Described): string[] {
  return docLines(item, 'Deprecated:').map((line) =>
    `// ${line.replace(/\+build/g, '+ build')}`.trimEnd(),
  );
}

export interface Row {
  comment: string[];
  cells: string[];
}

/** As gofmt does it: cells line up from one comment to the next. */
export function alignRows(rows: Row[]): string[] {
  const runs: Row[][] = [];
  for (const row of rows) {
    if (runs.length === 0 || row.comment.length > 0) runs.push([]);
    runs.at(-1)!.push(row);
  }
  const size = (cell: string): number => [...cell].length;
  const lines = runs.flatMap((run) => {
    const widths = run[0]!.cells.map((_, at) =>
      Math.max(...run.map(({ cells }) => size(cells[at]!))),
    );
    const pad = (cell: string, at: number): string => cell + ' '.repeat(widths[at]! - size(cell));
    return run.flatMap((row) => [...row.comment, row.cells.map(pad).join(' ').trimEnd()]);
  });
  return indent(lines, '\t');
}

export interface Member {
  about: Described;
  type: string;
  optional: boolean;
}

function renamingMethods(name: string, pairs: string[][]): string[] {
  const table = `[][2]string{${pairs.map((pair) => `{${pair.map(quote).join(', ')}}`).join(', ')}}`;
  return [
    '',
    '// MarshalJSON implements json.Marshaler.',
    `func (v ${name}) MarshalJSON() ([]byte, error) {`,
    `\ttype plain ${name}`,
    `\treturn marshalRenamed(plain(v), ${table})`,
    '}',
    '',
    '// UnmarshalJSON implements json.Unmarshaler.',
    `func (v *${name}) UnmarshalJSON(data []byte) error {`,
    `\ttype plain ${name}`,
    `\treturn unmarshalRenamed(data, (*plain)(v), ${table})`,
    '}',
  ];
}

/** `siblings` are named together, so that a field has one name in every form of its type. */
export function struct(
  name: string,
  doc: string[],
  members: Member[],
  siblings: Described[],
): string[] {
  if (members.length === 0) return [...doc, `type ${name} struct{}`];
  const fieldName = new Scope((field) => /^(Unm|M)arshalJSON$/.test(field)).claimAll(
    siblings,
    exportedName,
  );
  const renamed: string[][] = [];
  const rows = members.map(({ about, type, optional }) => {
    const field = fieldName(about.name);
    const key = /^[\p{L}\p{Nd}_-]+$/u.test(about.name) ? about.name : `$${field}`;
    if (key !== about.name) renamed.push([key, about.name]);
    const tag = `\`json:"${key}${optional ? ',omitempty' : ''}"\``;
    return { comment: comment(about), cells: [field, type, tag] };
  });
  const methods = renamed.length > 0 ? renamingMethods(name, renamed) : [];
  return [...doc, `type ${name} struct {`, ...alignRows(rows), '}', ...methods];
}
