import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { SourceFile } from '@/core/model';
import { isSchemaFile } from '@/core/read';
import { changesBetween, withChanges } from '@/core/repository';
import { commitChanges, createBranch } from '@/server/branches';
import type { Space, Visibility } from '@/server/db';
import { PACKAGE_ROOT } from '@/server/platform';
import type { Context, SpaceContext } from '@/server/platform';
import { openProposal, submitReview } from '@/server/proposals';
import { createSpace } from '@/server/spaces';
import { loadSampleData } from './data';
import { addSampleHistory } from './history';
import { actAs } from './people';
import { SAMPLE_PROPOSALS } from './proposals';
import type { SampleProposal } from './proposals';

const DESCRIPTION = 'A sample retail ontology. Its people and data are made up.';

async function readSampleFiles(): Promise<SourceFile[]> {
  const folder = path.join(PACKAGE_ROOT, 'examples/retail');
  const names = (await readdir(folder, { recursive: true })).map((name) =>
    name.replaceAll(path.sep, '/'),
  );
  return Promise.all(
    names.filter(isSchemaFile).map(async (name) => ({
      path: name,
      text: await readFile(path.join(folder, name), 'utf8'),
    })),
  );
}

function edited(files: SourceFile[], { edits }: SampleProposal): SourceFile[] {
  return edits.reduce((sofar, { path: name, find, text }) => {
    const old = sofar.find((file) => file.path === name)?.text ?? '';
    if (find && !old.includes(find)) throw new Error(`The sample's ${name} lacks "${find}".`);
    return withChanges(sofar, [{ path: name, text: find ? old.replace(find, text) : text }]);
  }, files);
}

async function propose(
  context: SpaceContext,
  files: SourceFile[],
  proposal: SampleProposal,
): Promise<void> {
  const { branch, title, description, approvals } = proposal;
  const author = await actAs(context, 'author');
  const { head: parent } = await createBranch(author, branch);
  const changes = changesBetween(files, edited(files, proposal));
  await commitChanges(author, { branch, parent, message: title, changes });
  const number = await openProposal(author, { branch, title, description });
  for (const person of approvals) {
    await submitReview(await actAs(context, person), { number, verdict: 'approved' });
  }
}

/** Made through the same services as anyone's work, so all that it shows is real. */
export async function createSampleSpace(
  context: Context,
  facts: { name: string; description?: string; visibility?: Visibility },
): Promise<Space> {
  const files = await readSampleFiles();
  const description = facts.description || DESCRIPTION;
  const space = await createSpace(context, { ...facts, description, files, isSample: true });
  await loadSampleData({ ...context, space });
  for (const proposal of SAMPLE_PROPOSALS) await propose({ ...context, space }, files, proposal);
  await addSampleHistory({ ...context, space });
  return space;
}
