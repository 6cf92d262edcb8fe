import { version } from '@/package.json';
import { router, studioProcedure } from '../trpc';

export const studioRouter = router({
  status: studioProcedure('account.read').query(({ ctx: { studio, actor } }) => ({
    version,
    user: { id: actor.id, email: actor.email, name: actor.name, isAdmin: actor.isAdmin },
    /** Why no FalkorDB is attached, where none is. */
    graphProblem: studio.graph.connection ? null : studio.graph.problem,
  })),
});
