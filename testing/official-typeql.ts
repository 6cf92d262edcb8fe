import { execFileSync } from 'node:child_process';

/** `npm run test:typeql` builds it. Its tests are skipped elsewhere. */
const parser = process.env.EOM_TEST_TYPEQL_PARSER ?? '';
export const hasOfficialParser = parser !== '';

/** What the official parser says of each query that it refuses. */
export function officialErrors(queries: string[]) {
  const input = queries.map((query) => `${query}\0`).join('');
  const answers = execFileSync(parser, { input, encoding: 'utf8', maxBuffer: 1 << 26 }).split('\0');
  return queries.flatMap((query, index) =>
    answers[index] === '' ? [] : { query, error: answers[index] },
  );
}
