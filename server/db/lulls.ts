import type { PGlite, Transaction } from '@electric-sql/pglite';

/** The tables that say who may do what. Every request reads them, and few write to them. */
const WATCHED = /"(?:User|ApiToken|Grant|Space)"/;

/** The same object for as long as those tables are not written, and undefined while one may be. */
export type Lull = () => object | undefined;

function mayWrite(sql: string): boolean {
  return !sql.startsWith('SELECT') && WATCHED.test(sql);
}

/** Every statement passes through this process, so it knows when an earlier answer still holds. */
export function watchLulls(pglite: PGlite): Lull {
  let lull = {};
  let writers = 0;
  const interrupt = (): void => {
    writers += 1;
    lull = {};
  };
  function writing<Result>(work: Promise<Result>): Promise<Result> {
    interrupt();
    return work.finally(() => (writers -= 1));
  }

  const query = pglite.query.bind(pglite);
  const exec = pglite.exec.bind(pglite);
  const transaction = pglite.transaction.bind(pglite);
  pglite.query = <Row>(...given: Parameters<PGlite['query']>) =>
    mayWrite(given[0]) ? writing(query<Row>(...given)) : query<Row>(...given);
  pglite.exec = (...given) => writing(exec(...given));
  pglite.transaction = <Result>(work: (tx: Transaction) => Promise<Result>) => {
    let writes = 0;
    const note = (sql: string): void => {
      if (mayWrite(sql) && writes++ === 0) interrupt();
    };
    const watched = (tx: Transaction): Promise<Result> => {
      const [ownQuery, ownExec] = [tx.query.bind(tx), tx.exec.bind(tx)];
      tx.query = <Row>(...given: Parameters<Transaction['query']>) => {
        note(given[0]);
        return ownQuery<Row>(...given);
      };
      tx.exec = (...given) => {
        note(given[0]);
        return ownExec(...given);
      };
      return work(tx);
    };
    return transaction(watched).finally(() => (writers -= Math.min(writes, 1)));
  };
  return () => (writers === 0 ? lull : undefined);
}
