import { allTypes, isRequired } from '@/core/model';
import type { Model, SourceFile } from '@/core/model';
import { recordAudit } from '@/server/audit';
import { markStoresChanged, withLiveData, writeLock } from '@/server/graphs';
import type { DataGraph } from '@/server/graphs';
import { requireGraph } from '@/server/platform';
import type { Context } from '@/server/platform';
import { releaseFromNothing } from '@/server/publish';
import { createSpace, firstFiles, requireFreeName } from '@/server/spaces';
import { falkorStore, temporaryGraph } from '@/server/stores';
import type { Counts, Header } from './format';
import { readSpace, refusal } from './read';
import { Restorer } from './restorer';

/** No Space's graph starts so. */
const STAGING = 'eom__import';

export interface Imported {
  space: string;
  version: string;
  counts: Counts;
  masked: string[];
}

function requireRequiredValues(model: Model, { masked }: Header): void {
  const required = allTypes(model).flatMap(({ name, properties }) =>
    [...properties.values()].filter(isRequired).map((property) => `${name}.${property.name}`),
  );
  const lacking = required.filter((path) => masked.includes(path));
  if (lacking.length === 0) return;
  throw refusal(
    `The export was made without clearance, and lacks the required \`${lacking.join('`, `')}\`. Export again with clearance.`,
  );
}

/** Makes a new Space of an export. Until all is read and found whole, the records lie in a graph apart. */
export async function importSpace(
  context: Context,
  bytes: AsyncIterable<Uint8Array>,
  newName?: string,
): Promise<Imported> {
  const { studio } = context;
  const connection = requireGraph(studio);
  const { header, body, counts } = await readSpace(bytes);
  const { description, version, masked } = header;
  const { name } = await requireFreeName(studio, newName ?? header.space);
  const graph = await temporaryGraph(connection, STAGING);
  const files: SourceFile[] = [];

  async function stage(): Promise<DataGraph> {
    const snapshot = { ...firstFiles(files, undefined), commit: '' };
    requireRequiredValues(snapshot.model, header);
    await falkorStore(connection, graph).apply(releaseFromNothing(snapshot.model, version));
    return { connection, graph, snapshot };
  }

  try {
    let restorer: Restorer | undefined;
    for await (const [number, line] of body) {
      if (line.kind !== 'file') await (restorer ??= new Restorer(await stage())).add(number, line);
      else if (restorer) throw refusal(`Line ${number}: a file comes after the records.`);
      else files.push({ path: line.path, text: line.text });
    }
    await restorer?.finish();

    const space = await createSpace(context, { name, description, version, files });
    if (restorer) {
      await withLiveData({ studio, space }, (live) =>
        studio.locks.exclusive(writeLock(live.graph), () =>
          connection.copyGraph(graph, live.graph),
        ),
      );
      await markStoresChanged(studio, space);
    }
    const audit = {
      action: 'space.import',
      target: name,
      details: { from: header.space, ...counts },
    };
    await studio.transaction((tx) => recordAudit(tx, { ...context, space }, audit));
    return { space: name, version, counts, masked };
  } finally {
    await connection.deleteGraph(graph);
  }
}
