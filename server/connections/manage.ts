import { STORE_PROFILES } from '@/core/targets';
import type { ConnectionKind } from '@/core/targets';
import { recordAudit } from '@/server/audit';
import type { StoreConnection } from '@/server/db';
import { messageOf, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { connectionTarget, queuePublish, withStore } from '@/server/publish';
import { openConnection } from '@/server/stores';
import type { Store } from '@/server/stores';
import { placeOf, readAddress } from './address';
import type { Address, AddressInput } from './address';
import { tellingCaller } from './using';

/** All that is ever sent back. */
export interface ConnectionView extends Pick<
  StoreConnection,
  'name' | 'url' | 'database' | 'username' | 'paused'
> {
  kind: ConnectionKind;
}

export interface ConnectionChange {
  paused?: boolean;
  username?: string;
  password?: string;
}

/** The names under which the installation's own stores are shown. */
const RESERVED_NAMES = ['falkordb', 'meta-graph', 'elasticsearch'];

function viewOf({ name, kind, url, database, username, paused }: StoreConnection): ConnectionView {
  return { name, kind: kind as ConnectionKind, url, database, username, paused };
}

function ping(address: Address<ConnectionKind>): Promise<void> {
  const open = (): Promise<Store> => openConnection(address.kind, address);
  return tellingCaller(withStore({ open }, (store) => store.ping()));
}

export async function requireConnection(
  { studio, space }: SpaceContext,
  name: string,
): Promise<StoreConnection> {
  const rows = await studio.db.storeConnection.findMany({ where: { spaceId: space.id } });
  const row = rows.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (row) return row;
  throw new StudioError('NOT_FOUND', `This Space has no connection named \`${name}\`.`);
}

async function requireUnused(context: SpaceContext, name: string, place: string): Promise<void> {
  const { studio, space } = context;
  const names = [...RESERVED_NAMES, ...(await listConnections(context)).map((row) => row.name)];
  if (names.some((taken) => taken.toLowerCase() === name.toLowerCase())) {
    throw new StudioError(
      'CONFLICT',
      `This Space has a store named \`${name}\`. Choose another name.`,
    );
  }
  const other = await studio.db.storeConnection.findUnique({
    where: { place },
    include: { space: true },
  });
  if (!other) return;
  const user = other.spaceId === space.id ? 'This Space' : `The Space \`${other.space.name}\``;
  throw new StudioError(
    'CONFLICT',
    `${user} already publishes to that database, as \`${other.name}\`.`,
  );
}

export async function listConnections({ studio, space }: SpaceContext): Promise<ConnectionView[]> {
  const where = { spaceId: space.id };
  const rows = await studio.db.storeConnection.findMany({ where, orderBy: { createdAt: 'asc' } });
  return rows.map(viewOf);
}

/** Anyone can make a Space and be its admin, so only the installation's admins choose hosts. */
export async function addConnection(
  context: SpaceContext,
  input: AddressInput<ConnectionKind> & { name?: string },
): Promise<ConnectionView> {
  const { studio, actor, space } = context;
  await authorize({ studio, actor }, 'studio.admin');
  const database = input.database?.trim() || (input.kind === 'typedb' ? space.storeKey : '');
  const address = readAddress({ ...input, database });
  const name = input.name?.trim() || STORE_PROFILES[input.kind].title;
  const place = placeOf(address);
  await requireUnused(context, name, place);
  await ping(address);
  return studio.transaction(async (tx) => {
    await requireUnused(context, name, place);
    const password = studio.secrets.encrypt(address.password);
    const data = { ...address, password, name, place, spaceId: space.id };
    const view = viewOf(await tx.storeConnection.create({ data }));
    await recordAudit(tx, context, { action: 'store.add', target: name, details: view });
    await queuePublish(tx, space.id);
    return view;
  });
}

/** An address never changes, so that a saved password is never sent to another host. */
export async function changeConnection(
  context: SpaceContext,
  name: string,
  { paused, username, password }: ConnectionChange,
): Promise<ConnectionView> {
  const { studio, space } = context;
  const row = await requireConnection(context, name);
  if (username !== undefined && password === undefined) {
    throw new StudioError('BAD_REQUEST', 'Give the password together with the user name.');
  }
  const login =
    password === undefined ? undefined : { username: username || row.username, password };
  if (login) await ping({ ...viewOf(row), ...login });
  const sealed = login && { ...login, password: studio.secrets.encrypt(login.password) };
  return studio.transaction(async (tx) => {
    const changed = await tx.storeConnection.update({
      where: { id: row.id },
      data: { paused, ...sealed },
    });
    const details = { paused, credentials: Boolean(login) };
    await recordAudit(tx, context, { action: 'store.change', target: row.name, details });
    if (!changed.paused) await queuePublish(tx, space.id);
    return viewOf(changed);
  });
}

/** The database is left as it is. */
export async function removeConnection(
  context: SpaceContext,
  name: string,
): Promise<ConnectionView> {
  const row = await requireConnection(context, name);
  await context.studio.transaction(async (tx) => {
    await tx.storeConnection.deleteMany({ where: { id: row.id } });
    await tx.publication.deleteMany({ where: { target: row.id } });
    await recordAudit(tx, context, {
      action: 'store.remove',
      target: row.name,
      details: viewOf(row),
    });
  });
  return viewOf(row);
}

export async function testConnection(
  context: SpaceContext,
  name: string,
): Promise<{ ok: boolean; error?: string }> {
  const row = await requireConnection(context, name);
  try {
    await withStore(connectionTarget(context.studio, row), (store) => store.ping());
    return { ok: true };
  } catch (error) {
    return { ok: false, error: messageOf(error) };
  }
}
