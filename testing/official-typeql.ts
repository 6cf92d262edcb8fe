import { execFileSync } from 'node:child_process';

/** What the official parser says of each query that it refuses. `npm run test:typeql` builds it. */
export function officialErrors(queries: string[]) {
  const parser = process.env.EOM_TEST_TYPEQL_PARSER;
  if (!parser) throw new Error('Run these tests with `npm run test:typeql`.');
  const input = queries.map((query) => `${query}\0`).join('');
  const answers = execFileSync(parser, { input, encoding: 'utf8', maxBuffer: 1 << 26 }).split('\0');
  return queries.flatMap((query, index) =>
    answers[index] === '' ? [] : { query, error: answers[index] },
  );
}
