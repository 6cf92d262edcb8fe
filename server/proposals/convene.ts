import type { SpaceContext } from '@/server/platform';
import type { FullProposal } from './find';
import { membersOf, Panel } from './panel';
import { summarise } from './summary';

/** A proposal's panel, from its commits and the grants as they are now. */
export async function convene(
  { studio, space }: Pick<SpaceContext, 'studio' | 'space'>,
  proposal: FullProposal,
): Promise<Panel> {
  const summary = await summarise(studio, space, proposal);
  return new Panel(studio, proposal, summary, await membersOf(studio, space));
}
