import { setMaxListeners } from 'node:events';
import { createAuth, prepareFirstAdmin } from '@/server/auth';
import { startJobRunner } from '@/server/jobs';
import type { JobRunner } from '@/server/jobs';
import type { Config, Studio } from '@/server/platform';
import { flushUsage } from '@/server/usage';
import { createHandler } from './http/handler';
import { listen } from './http/listener';
import { preparePages } from './http/pages';
import type { PagesMode } from './http/pages';
import { JOBS, START_UP_TASKS } from './jobs';
import { openStudio } from './open-studio';
import { Teardown } from './teardown';

export interface StartOptions {
  pages: PagesMode;
  progress?(message: string): void;
}

export interface RunningStudio {
  studio: Studio;
  jobs: JobRunner;
  /** Where it listens, which may not be the public URL. */
  address: string;
  /** Lets an admin in, while none can sign in. */
  setupLink: string | undefined;
  stop(): Promise<void>;
}

export async function startStudio(config: Config, options: StartOptions): Promise<RunningStudio> {
  const { progress = () => undefined } = options;
  const teardown = new Teardown();
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const stop = (): Promise<void> => {
    stopping.abort();
    return teardown.run();
  };

  try {
    // First, so that a port in use is told at once, and a port of 0 is known to the links.
    const listener = await listen(config.EOM_HOST, config.EOM_PORT);
    teardown.add(listener.close);
    const url = new URL(config.EOM_PUBLIC_URL ?? listener.address).origin;
    const studio = await openStudio({ config, url, stopping: stopping.signal, teardown, progress });
    teardown.add(() => flushUsage(studio));

    for (const task of START_UP_TASKS) await task(studio);
    const setupLink = await studio.locks.exclusive('first admin', () => prepareFirstAdmin(studio));
    const jobs = await startJobRunner(studio, JOBS);
    teardown.add(jobs.stop);

    const pages = await preparePages(options.pages, listener.server);
    teardown.add(pages.close);
    listener.serve(createHandler(studio, createAuth(studio), pages));
    teardown.add(listener.close);
    return { studio, jobs, address: listener.address, setupLink, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
