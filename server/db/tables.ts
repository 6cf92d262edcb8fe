/** Whole tables as JSON, for backups. The names come from the database's own catalogue. */
import type { Tx } from './open';

const PAGE_ROWS = 500;

export interface Table {
  name: string;
  columns: string[];
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export async function appliedMigrations(tx: Tx): Promise<string[]> {
  const rows = await tx.$queryRaw<{ name: string }[]>`
    SELECT migration_name::text AS name FROM _prisma_migrations ORDER BY 1`;
  return rows.map(({ name }) => name);
}

/** Each comes after those that it refers to. */
export async function listTables(tx: Tx): Promise<Table[]> {
  const rows = await tx.$queryRaw<{ name: string; columns: string; parents: string }[]>`
    SELECT c.relname::text AS name,
      (SELECT json_agg(attname)::text FROM pg_attribute
        WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped) AS columns,
      (SELECT coalesce(json_agg(p.relname), '[]')::text FROM pg_constraint k
        JOIN pg_class p ON p.oid = k.confrelid WHERE k.conrelid = c.oid AND p.oid <> c.oid) AS parents
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind = 'r' AND n.nspname = current_schema() AND c.relname <> '_prisma_migrations'
    ORDER BY 1`;
  const ordered = new Map<string, Table>();
  const place = (name: string): void => {
    if (ordered.has(name)) return;
    const { columns, parents } = rows.find((row) => row.name === name)!;
    (JSON.parse(parents) as string[]).forEach(place);
    ordered.set(name, { name, columns: JSON.parse(columns) as string[] });
  };
  rows.forEach(({ name }) => place(name));
  return [...ordered.values()];
}

/** Pages of rows, each the text of a JSON array, so that no number passes through JavaScript. */
export async function* readRows(tx: Tx, { name }: Table): AsyncGenerator<string> {
  await tx.$executeRawUnsafe(
    `DECLARE page CURSOR FOR SELECT to_json(t)::text AS row FROM ${quoted(name)} t`,
  );
  for (;;) {
    const rows = await tx.$queryRawUnsafe<{ row: string }[]>(`FETCH ${PAGE_ROWS} FROM page`);
    if (rows.length === 0) break;
    yield `[${rows.map(({ row }) => row).join()}]`;
  }
  await tx.$executeRawUnsafe('CLOSE page');
}

/** Columns that are not named take their defaults. */
export async function insertRows(tx: Tx, { name, columns }: Table, json: string): Promise<void> {
  const [table, list] = [quoted(name), columns.map(quoted).join()];
  const source = `json_populate_recordset(NULL::${table}, $1::text::json)`;
  await tx.$executeRawUnsafe(`INSERT INTO ${table} (${list}) SELECT ${list} FROM ${source}`, json);
}

/** The audit log too, whose guard is off for this one statement. */
export async function emptyTables(tx: Tx, tables: Table[]): Promise<void> {
  await tx.$executeRaw`ALTER TABLE "AuditEntry" DISABLE TRIGGER audit_is_append_only`;
  await tx.$executeRawUnsafe(`TRUNCATE ${tables.map(({ name }) => quoted(name)).join()}`);
  await tx.$executeRaw`ALTER TABLE "AuditEntry" ENABLE TRIGGER audit_is_append_only`;
}

/** Moves each counter past the ids that were inserted as they are. */
export async function advanceSequences(tx: Tx): Promise<void> {
  const serials = await tx.$queryRaw<{ owner: string; name: string }[]>`
    SELECT table_name::text AS owner, column_name::text AS name FROM information_schema.columns
    WHERE table_schema = current_schema() AND column_default LIKE 'nextval%'`;
  for (const { owner, name } of serials) {
    const next = `(SELECT coalesce(max(${quoted(name)}), 0) + 1 FROM ${quoted(owner)})`;
    const sql = `SELECT setval(pg_get_serial_sequence($1, $2), ${next}, false)::text`;
    await tx.$queryRawUnsafe(sql, quoted(owner), name);
  }
}
