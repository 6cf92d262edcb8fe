import type { PGlite } from '@electric-sql/pglite';

/** The same object for as long as nothing is written, and undefined while something may be. */
export type Lull = () => object | undefined;

/** Every statement passes through this process, so it knows when an earlier answer still holds. */
export function watchLulls(pglite: PGlite): Lull {
  let lull = {};
  let writers = 0;
  function writing<Result>(work: Promise<Result>): Promise<Result> {
    writers += 1;
    lull = {};
    return work.finally(() => (writers -= 1));
  }

  const query = pglite.query.bind(pglite);
  const exec = pglite.exec.bind(pglite);
  const transaction = pglite.transaction.bind(pglite);
  pglite.query = <Row>(...given: Parameters<PGlite['query']>) =>
    given[0].startsWith('SELECT') ? query<Row>(...given) : writing(query<Row>(...given));
  pglite.exec = (...given) => writing(exec(...given));
  pglite.transaction = (work) => writing(transaction(work));
  return () => (writers === 0 ? lull : undefined);
}
