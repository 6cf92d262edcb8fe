/**
 * A graph beside the data graph, so that loads, copies, migrations and drift never meet its indexes.
 * A word is stored behind a letter that tells its kind. Open and secret words thus share no
 * statistics, and none is a stop word or an operator.
 */
import { Double } from '@/core/targets';
import type { CypherParameter } from '@/core/targets';
import type { RecordRef } from '@/server/graphs';
import type { FalkorConnection, Parameters } from '@/server/stores';
import type { Digests, SearchDocument } from '../documents';
import type { Vector } from '../embedding/embed';
import type { Near, Put, SearchIndex, TextQuery } from './search-index';

const [TITLE, OPEN, SECRET] = ['t', 'o', 's'];
const PAGE_SIZE = 2000;
const TIME_LIMIT_MS = 30_000;
/** Other types are dropped after the nearest are found, so more are asked for. */
const NEAREST_READ = 500;

const REF = 'd.id AS id, d.type AS type';
const ID_INDEX = 'CREATE INDEX FOR (d:Document) ON (d.id)';
const WORD_INDEX = `CALL db.idx.fulltext.createNodeIndex({label: 'Document', stopwords: []}, {field: 'words', nostem: true})`;

function markedWords(document: SearchDocument): string {
  const { title, open, secret } = document.words();
  const marked = (mark: string, words: string[]): string[] => words.map((word) => mark + word);
  return [...marked(TITLE, title), ...marked(OPEN, open), ...marked(SECRET, secret)].join(' ');
}

function rowOf({ document }: Put): CypherParameter {
  const { id, type, print, meaning } = document;
  return [id, type, print, meaning, markedWords(document)];
}

function expressionOf({ terms, asPrefixes, withSecrets }: TextQuery): string {
  const marks = withSecrets ? [TITLE, OPEN, SECRET] : [TITLE, OPEN];
  const end = asPrefixes ? '*' : '';
  return terms.map((term) => `(${marks.map((mark) => mark + term + end).join('|')})`).join(' ');
}

/** An index is for one length of vector, and the model may be changed. */
function vectorLabel({ length }: Vector): string {
  return `Vector${length}`;
}

function doublesOf(vector: Vector): Double[] {
  return Array.from(vector, (number) => new Double(Number(number.toFixed(6))));
}

export function falkorIndex(connection: FalkorConnection, storeKey: string): SearchIndex {
  const graph = `eom_${storeKey}_search`;
  const read = async <Row>(cypher: string, parameters?: Parameters): Promise<Row[]> =>
    (await connection.read<Row>(graph, cypher, parameters, { timeoutMs: TIME_LIMIT_MS })).rows;
  const forEach = async (rows: CypherParameter[], cypher: string): Promise<void> => {
    if (rows.length > 0) await connection.write(graph, `UNWIND $rows AS row ${cypher}`, { rows });
  };

  async function isIndexed(label: string, key: string): Promise<boolean> {
    const cypher =
      'CALL db.indexes() YIELD label, properties WHERE label = $label AND $key IN properties RETURN label';
    return (await read(cypher, { label, key })).length > 0;
  }

  /** Just before the first write, so that a Space without objects has no graph. */
  async function ensureIndex(label: string, key: string, statement: string): Promise<void> {
    if (!(await isIndexed(label, key))) await connection.write(graph, statement);
  }

  return {
    prepare: async () => {},
    refresh: async () => {},

    async count() {
      return (await read<{ count: number }>('MATCH (d:Document) RETURN count(d) AS count'))[0]!
        .count;
    },

    async *list() {
      const [row] = await read<{ last: number | null }>('MATCH (d) RETURN max(id(d)) AS last');
      for (let from = 0; from <= (row?.last ?? -1); from += PAGE_SIZE) {
        const cypher = `MATCH (d) WHERE id(d) >= $from AND id(d) < $to RETURN ${REF}`;
        yield await read<RecordRef>(cypher, { from, to: from + PAGE_SIZE });
      }
    },

    async digests(records) {
      const rows = await read<RecordRef & Digests>(
        `UNWIND $ids AS wanted MATCH (d:Document {id: wanted}) RETURN ${REF}, d.print AS print, d.meaning AS meaning`,
        { ids: records.map(({ id }) => id) },
      );
      return new Map(rows.map((row) => [row.id, row]));
    },

    async put(puts) {
      await ensureIndex('Document', 'id', ID_INDEX);
      await ensureIndex('Document', 'words', WORD_INDEX);
      const rowsOf = (wanted: (put: Put) => boolean): CypherParameter[] =>
        puts.filter(wanted).map(rowOf);
      // MERGE would index a new one twice, and leave garbage that the server forks to collect.
      const content = '{id: row[0], type: row[1], print: row[2], meaning: row[3], words: row[4]}';
      await forEach(
        rowsOf(({ isNew, document }) => isNew && !document.meaning),
        `CREATE (:Document ${content})`,
      );
      await forEach(
        rowsOf(({ isNew, document }) => isNew && !!document.meaning),
        `CREATE (:Document:Waiting ${content})`,
      );
      // One query for each case, because FalkorDB moves a `WHERE` that follows a `SET` in front of it.
      const update = `MATCH (d:Document {id: row[0]})
        SET d.type = row[1], d.print = row[2], d.meaning = row[3], d.words = row[4]`;
      await forEach(
        rowsOf(({ isNew, keepsVector }) => !isNew && keepsVector),
        update,
      );
      await forEach(
        rowsOf(({ isNew, keepsVector, document }) => !isNew && !keepsVector && !document.meaning),
        `${update}, d.vector = NULL`,
      );
      await forEach(
        rowsOf(({ isNew, keepsVector, document }) => !isNew && !keepsVector && !!document.meaning),
        `${update}, d.vector = NULL, d:Waiting`,
      );
    },

    remove: (records) =>
      forEach(
        records.map(({ id, type }) => [id, type]),
        'MATCH (d:Document {id: row[0]}) WHERE d.type = row[1] DELETE d',
      ),

    waitingForVectors: (limit) =>
      read(`MATCH (d:Waiting) WHERE d.meaning <> '' RETURN ${REF} LIMIT $limit`, { limit }),

    async setVectors(vectors) {
      if (!vectors[0]) return;
      const label = vectorLabel(vectors[0].vector);
      const options = `{dimension: ${vectors[0].vector.length}, similarityFunction: 'cosine', efRuntime: 100}`;
      await ensureIndex(
        label,
        'vector',
        `CREATE VECTOR INDEX FOR (d:${label}) ON (d.vector) OPTIONS ${options}`,
      );
      await forEach(
        vectors.map(({ id, vector }) => [id, doublesOf(vector)]),
        `MATCH (d:Document {id: row[0]}) SET d.vector = vecf32(row[1]), d:${label} REMOVE d:Waiting`,
      );
    },

    match: (query) =>
      read(
        `CALL db.idx.fulltext.queryNodes('Document', $expression) YIELD node AS d, score
         WHERE d.type IN $types WITH d, score ORDER BY score DESC LIMIT $limit RETURN ${REF}`,
        { expression: expressionOf(query), types: query.types, limit: query.limit },
      ),

    async nearest(vector, types, limit) {
      const label = vectorLabel(vector);
      if (!(await isIndexed(label, 'vector'))) return [];
      return read<Near>(
        `CALL db.idx.vector.queryNodes($label, 'vector', ${NEAREST_READ}, vecf32($vector)) YIELD node AS d, score
         WHERE d.type IN $types WITH d, score ORDER BY score LIMIT $limit
         RETURN ${REF}, 1 - score AS similarity`,
        { label, vector: doublesOf(vector), types, limit },
      );
    },
  };
}
