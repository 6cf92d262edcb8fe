import type { DataGraph, RecordRef } from '@/server/graphs';
import { documentOf } from './documents';
import type { SearchDocument } from './documents';
import { embedBatch, embeddingModel, TEXTS_A_CALL } from './embedding/embed';
import type { Pass } from './pass';
import { readRecords } from './records';

/** Those that the index holds as the data has them. The outbox will bring up the others. */
async function unchanged(pass: Pass, documents: SearchDocument[]): Promise<SearchDocument[]> {
  if (documents.length === 0) return [];
  const held = await pass.index.digests(documents);
  return documents.filter(({ id, meaning }) => meaning && held.get(id)?.meaning === meaning);
}

async function readWaiting(pass: Pass, data: DataGraph): Promise<SearchDocument[]> {
  const waiting: RecordRef[] = await pass.index.waitingForVectors(TEXTS_A_CALL);
  const records = await readRecords(data, pass.plan, waiting);
  return unchanged(
    pass,
    records.map((record) => documentOf(pass.plan, record)),
  );
}

/** Gives one call's worth of objects their vectors. Returns whether there were any. */
export async function embedObjects(pass: Pass): Promise<boolean> {
  const model = embeddingModel(pass.studio);
  const documents = model ? await pass.step((data) => readWaiting(pass, data)) : [];
  if (!model || documents.length === 0) return false;
  // No lock is held while the model works, so an object may change meanwhile.
  const vectors = await embedBatch(
    model,
    documents.map(({ text }) => text),
  );
  await pass.step(async () => {
    const current = await unchanged(pass, documents);
    await pass.index.setVectors(
      current.map((document) => {
        const { id, type } = document;
        return { id, type, vector: vectors[documents.indexOf(document)]! };
      }),
    );
    await pass.index.refresh();
  });
  return true;
}
