/** A file of any format as a stream of rows. */
import { nameKey, setOption } from '@/core/loading';
import type { LoadOptions } from '@/core/loading';
import { csvDialect } from './csv';
import { detectEncoding, readText } from './encoding';
import { jsonDialect } from './json';
import { unreadable } from './rows';
import type { Dialect, Row } from './rows';
import { xmlDialect } from './xml';

const HEAD_LENGTH = 2 ** 17;

export interface DataFile {
  path: string;
  /** As its owner called it. */
  name: string;
  xsd?: string;
}

/** What helps to tell a header from a title, and the rows from what wraps them. */
export interface Expectation {
  type?: string;
  names?: Iterable<string>;
}

export interface Table {
  /** Those given, and all that was detected. With these, the file reads the same way again. */
  options: LoadOptions;
  /** Absent for JSON and XML, where each row names its own. */
  columns?: string[];
  repeated?: Dialect['repeated'];
  /** `length` is that of the text just read; `offset`, how far into the file's bytes that was. */
  rows(): AsyncGenerator<{ rows: Row[]; length: number; offset: number }>;
}

async function readHead(path: string, encoding: string): Promise<string> {
  let head = '';
  for await (const { text } of readText(path, encoding)) {
    head += text;
    if (head.length >= HEAD_LENGTH) break;
  }
  return head;
}

/** The content outranks the name, which is often wrong. */
function formatOf(name: string, head: string): string {
  const ending = /\.(\w+)(\.gz)?$/i.exec(name)?.[1]?.toLowerCase();
  const start = head.trimStart();
  if (ending === 'jsonl' || ending === 'ndjson') return 'jsonl';
  if (/^(\{\s*["}]|\[\s*[{\]])/.test(start)) return 'json';
  if (/^<(\?xml|!|[\w:.-]+[^>]*>\s*<)/.test(start)) return 'xml';
  if (ending === 'json' || ending === 'xml') return ending;
  return ending === 'tsv' || ending === 'tab' ? 'tsv' : 'csv';
}

function dialectOf(
  file: DataFile,
  head: string,
  options: LoadOptions,
  expectation: Expectation,
): Dialect {
  const { type = '', names = [] } = expectation;
  const expected = new Set([...names].map(nameKey).filter(Boolean));
  if (options.format === 'xml') return xmlDialect(head, options, type, file.xsd);
  if (options.format?.startsWith('json')) return jsonDialect(head, options, expected, type);
  return csvDialect(head, options, expected);
}

export async function openTable(
  file: DataFile,
  given: LoadOptions,
  expectation: Expectation = {},
): Promise<Table> {
  const encoding = given.encoding ?? (await detectEncoding(file.path));
  if (!encoding) {
    const advice = `${setOption('encoding')} to its own, such as windows-1251 or shift_jis.`;
    throw unreadable(`The file is not in UTF-8, UTF-16 or Windows-1252. ${advice}`, 'encoding');
  }
  const head = await readHead(file.path, encoding);
  if (head.trim() === '') throw unreadable('The file is empty.');
  const format = given.format ?? formatOf(file.name, head);
  const { options, columns, repeated, createParser } = dialectOf(
    file,
    head,
    { ...given, encoding, format },
    expectation,
  );
  return {
    options,
    columns,
    repeated,
    async *rows() {
      const parser = createParser();
      let reached = 0;
      for await (const { text, offset } of readText(file.path, encoding)) {
        reached = offset;
        yield { rows: parser.push(text), length: text.length, offset };
      }
      yield { rows: parser.end(), length: 0, offset: reached };
    },
  };
}
