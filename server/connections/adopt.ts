import { isSchemaFile } from '@/core/read';
import { changesBetween } from '@/core/repository';
import { commitChanges, createBranch, deleteBranch } from '@/server/branches';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { openProposal } from '@/server/proposals';
import { readDrift } from '@/server/publish';
import { snapshotOf } from '@/server/schemas';
import type { Drift } from '@/server/stores';
import { adoptedFiles } from './adopted-files';

async function driftOf(context: SpaceContext, name: string): Promise<Drift[]> {
  const stores = await readDrift(context);
  const store = stores.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!store) throw new StudioError('NOT_FOUND', `This Space has no store named \`${name}\`.`);
  if (store.drift.length > 0) return store.drift;
  const reason = store.error ?? store.skipped ?? 'It agrees with the schema already.';
  throw new StudioError(
    'PRECONDITION_FAILED',
    `Nothing can be adopted from ${store.name}. ${reason}`,
  );
}

/** Opens a proposal that takes a store's changes into the schema. `left` is what it cannot say. */
export async function adoptDrift(
  context: SpaceContext,
  name: string,
): Promise<{ number: number; left: string[] }> {
  const drift = await driftOf(context, name);
  const before = (await snapshotOf(context)).files.filter(({ path }) => isSchemaFile(path));
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const { files, adopted } = adoptedFiles(before, drift, `adopted-${stamp}.tql`);
  const left = drift.filter((one) => !adopted.includes(one)).map(({ message }) => message);
  if (adopted.length === 0) {
    const advice = 'Repair the store, or change the schema on a branch.';
    throw new StudioError(
      'PRECONDITION_FAILED',
      `No difference can be adopted as it is. ${advice}`,
    );
  }

  const title = `Adopt the changes made in ${name}`;
  const { name: branch, head } = await createBranch(context, `adopt-${stamp}`);
  try {
    const changes = changesBetween(before, files);
    await commitChanges(context, { branch, parent: head, message: title, changes });
  } catch (error) {
    await deleteBranch(context, branch);
    throw error;
  }
  const lines = [
    ...adopted.map(({ message }) => message),
    ...left.map((text) => `Not adopted: ${text}`),
  ];
  const description = lines.map((line) => `- ${line}`).join('\n');
  return { number: await openProposal(context, { branch, title, description }), left };
}
