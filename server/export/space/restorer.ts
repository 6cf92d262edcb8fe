import { canonicalValue, isA } from '@/core/model';
import { layoutOf, storageFault } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import { addPlayers, createRecords } from '@/server/graphs';
import type { DataGraph, NewRecord, RolePlayer } from '@/server/graphs';
import { messageOf } from '@/server/platform';
import { StoreError } from '@/server/stores';
import type { RecordLine } from './format';
import { refusal } from './read';

const BATCH = 2000;

function propertyFault(
  type: TypeLayout,
  [name, value]: RecordLine['properties'][number],
): string | undefined {
  const stored = type.properties.get(name);
  if (!stored) return `\`${type.name}\` stores no property \`${name}\``;
  const fits = (item: string): boolean =>
    canonicalValue(stored.base, item) === item && !storageFault(stored, item);
  const isSound = stored.many === Array.isArray(value) && [value].flat().every(fits);
  return isSound ? undefined : `the value of \`${type.name}.${name}\` does not fit its type`;
}

function playerFault(layout: Layout, { type }: TypeLayout, player: RolePlayer): string | undefined {
  const role = type.kind === 'linkType' ? type.roles.get(player.role) : undefined;
  const own = layout.types.get(player.type)?.type;
  const plays = own && role?.players.some(({ name }) => isA(own, name));
  return plays
    ? undefined
    : `\`${player.type}\` does not play \`${player.role}\` in \`${type.name}\``;
}

/** Writes an export's records as they come, in batches of one type. */
export class Restorer {
  private readonly layout: Layout;
  private batch?: { type: string; firstLine: number; records: NewRecord[] };
  /** Links with links among their players, which may come later in the stream. */
  private readonly uncast = new Map<string, NewRecord[]>();

  constructor(private readonly data: DataGraph) {
    this.layout = layoutOf(data.snapshot.model);
  }

  async add(number: number, line: RecordLine): Promise<void> {
    const { layout } = this;
    const type = layout.types.get(line.type);
    if (type?.type.kind !== `${line.kind}Type` || type.type.abstract) {
      throw refusal(
        `Line ${number}: the schema has no ${line.kind} type \`${line.type}\` that holds records.`,
      );
    }
    const players = line.kind === 'link' ? line.players : [];
    const fault = [
      storageFault({ identifying: true }, line.id) && 'its id cannot be stored',
      ...line.properties.map((property) => propertyFault(type, property)),
      ...players.map((player) => playerFault(layout, type, player)),
    ].find(Boolean);
    if (fault) throw refusal(`Line ${number}: ${fault}.`);

    if (this.batch?.type !== line.type || this.batch.records.length >= BATCH) await this.flush();
    this.batch ??= { type: line.type, firstLine: number, records: [] };
    const record = { id: line.id, properties: new Map(line.properties), players };
    const waits =
      type.entity === 'node' && players.some((player) => layout.model.linkTypes.has(player.type));
    this.batch.records.push(waits ? { ...record, players: [] } : record);
    if (!waits) return;
    if (!this.uncast.has(line.type)) this.uncast.set(line.type, []);
    this.uncast.get(line.type)!.push(record);
  }

  async finish(): Promise<void> {
    await this.flush();
    for (const [type, records] of this.uncast) {
      for (let at = 0; at < records.length; at += BATCH) {
        await explained(
          `The \`${type}\` links`,
          addPlayers(this.data, type, records.slice(at, at + BATCH)),
        );
      }
    }
  }

  private async flush(): Promise<void> {
    if (!this.batch) return;
    const { type, firstLine, records } = this.batch;
    this.batch = undefined;
    await explained(
      `The \`${type}\` records from line ${firstLine} on`,
      createRecords(this.data, type, records),
    );
  }
}

async function explained(subject: string, write: Promise<void>): Promise<void> {
  try {
    await write;
  } catch (error) {
    if (error instanceof StoreError && error.code !== 'constraint') throw error;
    throw refusal(`${subject} cannot be stored: ${messageOf(error).replace(/\.$/, '')}.`);
  }
}
