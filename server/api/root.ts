import { accountRouter } from './routers/account';
import { auditRouter } from './routers/audit';
import { authRouter } from './routers/auth';
import { notificationsRouter } from './routers/notifications';
import { studioRouter } from './routers/studio';
import { usersRouter } from './routers/users';
import { webhooksRouter } from './routers/webhooks';
import { router } from './trpc';

export const appRouter = router({
  account: accountRouter,
  audit: auditRouter,
  auth: authRouter,
  notifications: notificationsRouter,
  studio: studioRouter,
  users: usersRouter,
  webhooks: webhooksRouter,
});

export type AppRouter = typeof appRouter;
