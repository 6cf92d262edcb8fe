import { accountRouter } from './routers/account';
import { actionsRouter } from './routers/actions';
import { auditRouter } from './routers/audit';
import { authRouter } from './routers/auth';
import { branchesRouter } from './routers/branches';
import { duplicatesRouter } from './routers/duplicates';
import { healthRouter } from './routers/health';
import { layoutsRouter } from './routers/layouts';
import { loadsRouter } from './routers/loads';
import { membersRouter } from './routers/members';
import { mirrorRouter } from './routers/mirror';
import { notificationsRouter } from './routers/notifications';
import { objectsRouter } from './routers/objects';
import { paletteRouter } from './routers/palette';
import { policyRouter } from './routers/policy';
import { schemaRouter } from './routers/schema';
import { proposalsRouter } from './routers/proposals';
import { releasesRouter } from './routers/releases';
import { searchRouter } from './routers/search';
import { sdksRouter } from './routers/sdks';
import { spacesRouter } from './routers/spaces';
import { storesRouter } from './routers/stores';
import { studioRouter } from './routers/studio';
import { threadsRouter } from './routers/threads';
import { usersRouter } from './routers/users';
import { webhooksRouter } from './routers/webhooks';
import { router } from './trpc';

export const appRouter = router({
  account: accountRouter,
  actions: actionsRouter,
  audit: auditRouter,
  auth: authRouter,
  branches: branchesRouter,
  duplicates: duplicatesRouter,
  health: healthRouter,
  layouts: layoutsRouter,
  loads: loadsRouter,
  members: membersRouter,
  mirror: mirrorRouter,
  notifications: notificationsRouter,
  objects: objectsRouter,
  palette: paletteRouter,
  policy: policyRouter,
  schema: schemaRouter,
  proposals: proposalsRouter,
  releases: releasesRouter,
  search: searchRouter,
  sdks: sdksRouter,
  spaces: spacesRouter,
  stores: storesRouter,
  studio: studioRouter,
  threads: threadsRouter,
  users: usersRouter,
  webhooks: webhooksRouter,
});

export type AppRouter = typeof appRouter;
