import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Studio } from '@/server/platform';

export interface Metrics {
  /** `route` is a procedure's name or a path's pattern, never a name that a user chose. */
  observe(route: string, status: number, seconds: number): void;
  render(): Promise<Response>;
}

export function createMetrics(studio: Studio): Metrics {
  const register = new Registry();
  const registers = [register];
  collectDefaultMetrics({ register, eventLoopMonitoringPrecision: 50 });
  const requests = new Histogram({
    name: 'eom_request_duration_seconds',
    help: 'How long requests take, by route and status.',
    labelNames: ['route', 'status'],
    registers,
  });
  const gauge = (name: string, help: string, count: () => Promise<number>): Gauge =>
    new Gauge({
      name,
      help,
      registers,
      async collect() {
        this.set(await count());
      },
    });
  gauge('eom_spaces', 'Spaces.', () => studio.db.space.count());
  gauge('eom_open_proposals', 'Proposals in review.', () =>
    studio.db.proposal.count({ where: { status: 'open' } }),
  );
  gauge('eom_jobs_due', 'Background jobs that are running or waiting for their turn.', () =>
    studio.db.job.count({ where: { failedAt: null, runAt: { lte: new Date() } } }),
  );
  gauge('eom_jobs_failed', 'Background jobs that were given up.', () =>
    studio.db.job.count({ where: { failedAt: { not: null } } }),
  );
  gauge('eom_publications_failed', 'Releases that a store failed to apply.', () =>
    studio.db.publication.count({ where: { state: 'failed' } }),
  );

  return {
    observe: (route, status, seconds) => requests.observe({ route, status }, seconds),
    render: async () =>
      new Response(await register.metrics(), { headers: { 'content-type': register.contentType } }),
  };
}
