import { allElements, countElements, resolveModel } from '@/core/model';
import type { SchemaCounts, SourceFile } from '@/core/model';
import { emitTypeql } from '@/core/typeql';
import { emitYaml } from '@/core/yaml';
import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { Context } from '@/server/platform';
import { withStore } from '@/server/publish';
import { connectFalkor, falkorStore, openConnection } from '@/server/stores';
import type { Inspection } from '@/server/stores';
import { readAddress } from './address';
import type { Address, AddressInput } from './address';
import { tellingCaller } from './using';

export interface FoundSchema {
  files: SourceFile[];
  counts: SchemaCounts;
  notes: string[];
}

async function inspectFalkor({ url, database, username, password }: Address): Promise<Inspection> {
  const login = password && `${encodeURIComponent(username)}:${encodeURIComponent(password)}@`;
  const connection = await connectFalkor(url.replace('://', () => `://${login}`));
  try {
    if (await connection.hasGraph(database))
      return await falkorStore(connection, database).inspect();
    throw new StudioError('NOT_FOUND', `FalkorDB at ${url} has no graph named \`${database}\`.`);
  } finally {
    await connection.close();
  }
}

function inspect(address: Address): Promise<Inspection> {
  const { kind } = address;
  if (kind === 'falkordb') return inspectFalkor(address);
  return withStore({ open: () => openConnection(kind, address) }, (store) => store.inspect!());
}

/** The files for a new Space, from a live database. Nothing is written to it, or kept of its address. */
export async function inspectStore(context: Context, input: AddressInput): Promise<FoundSchema> {
  const address = readAddress(input);
  const { kind, url, database } = address;
  const audit = { action: 'store.inspect', target: url, details: { kind, database } };
  await context.studio.transaction((tx) => recordAudit(tx, context, audit));
  const { schema, notes } = await tellingCaller(inspect(address));
  if (allElements(schema).length === 0) {
    throw new StudioError(
      'PRECONDITION_FAILED',
      `\`${database}\` is empty: it has no schema to start from.`,
    );
  }
  const file =
    kind === 'typedb'
      ? { path: 'schema.tql', text: emitTypeql(resolveModel(schema)).text }
      : { path: 'schema.yaml', text: emitYaml(schema) };
  return { files: [file], counts: countElements(schema), notes };
}
