import { toast } from '@/components/ui';
import { openDraftSlot } from './drafts';
import type { DraftSlot } from './drafts';
import { singleFlight } from './single-flight';
import { Workspace } from './workspace';
import type { Committed } from './workspace';

const NOT_KEPT = 'This browser cannot keep uncommitted changes. Commit them before you leave.';

function keepSaved(workspace: Workspace, slot: DraftSlot | undefined, closed: AbortSignal): void {
  let saved = workspace.state();
  const save = singleFlight(async () => {
    const state = workspace.state();
    try {
      if (!slot) throw new Error(NOT_KEPT);
      await slot.save(workspace.draft());
      saved = state;
    } catch {
      if (state.changes.size > 0) toast.error(NOT_KEPT, { id: 'draft' });
    }
  });
  workspace.subscribe(save);
  // Opening may have moved a draft on to a newer commit.
  if (slot?.draft) save();

  const warnOfLoss = (event: Event): void => {
    const state = workspace.state();
    if (state !== saved && state.changes.size > 0) event.preventDefault();
  };
  addEventListener('beforeunload', warnOfLoss, { signal: closed });
}

/** The branch's files under what `owner` left uncommitted, saved again at every change. */
export async function openWorkspace(
  head: Promise<Committed>,
  owner: string[],
  closed: AbortSignal,
): Promise<Workspace> {
  const opening = openDraftSlot(owner, closed).catch(() => undefined);
  const [committed, slot] = await Promise.all([head, opening]);
  const workspace = new Workspace(committed, slot?.draft);
  if (!closed.aborted) keepSaved(workspace, slot, closed);
  return workspace;
}
