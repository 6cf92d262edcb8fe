import { findType } from '@/core/model';
import type { Model } from '@/core/model';
import type { Finding } from '@/core/health';
import { stewardOf } from '@/core/validate';
import type { HealthReport, Space } from '@/server/db';
import { notify } from '@/server/notifications';
import type { Studio } from '@/server/platform';
import { examine, factsOf } from './report';

const ALERTING_DROP = 2;
const MOST_LISTED = 10;

export const ALERT_EVENTS = ['health.dropped', 'health.finding'] as const;

interface Alert {
  title: string;
  event: (typeof ALERT_EVENTS)[number];
  findings: Finding[];
}

/** What stewards know. `peak` is the best score since the last alert, so a slow slide adds up. */
type Known = { peak: number | null; serious: string[] };

/** The Space's stewards, or its admins where it has none, and the stewards of what is at fault. */
async function recipientsOf(
  studio: Studio,
  space: Space,
  model: Model,
  findings: Finding[],
): Promise<string[]> {
  const grants = await studio.db.grant.findMany({
    where: { spaceId: space.id, role: { in: ['steward', 'admin'] } },
    include: { user: true },
  });
  const stewards = grants.filter(({ role }) => role === 'steward');
  const types = findings.flatMap(({ elements }) =>
    elements.flatMap((e) => findType(model, e) ?? []),
  );
  return [
    ...(stewards.length > 0 ? stewards : grants).map(({ user }) => user.email),
    ...new Set(types.flatMap((type) => stewardOf(model, type) ?? [])),
  ];
}

export async function raiseAlerts(
  studio: Studio,
  space: Space,
  report: HealthReport,
): Promise<void> {
  const { spaceId, score, measuredAt } = report;
  const { snapshot, findings, facts } = await examine(studio, report, factsOf(report));
  const { peak, serious: told } = (report.alerted ?? { peak: null, serious: [] }) as Known;
  const serious = findings.filter(({ isSerious }) => isSerious);
  const known = new Set(told);
  const fresh = serious.filter(({ id }) => !known.has(id));

  const alerts: Alert[] = [];
  const hasDropped = score !== null && peak !== null && peak - score >= ALERTING_DROP;
  if (hasDropped) {
    const title = `The health of \`${space.name}\` fell from ${peak} to ${score}`;
    alerts.push({ event: 'health.dropped', title, findings: findings.slice(0, 3) });
  }
  if (fresh.length > 0) {
    const what = fresh.length === 1 ? 'a serious finding' : `${fresh.length} serious findings`;
    alerts.push({
      event: 'health.finding',
      title: `\`${space.name}\` has ${what}`,
      findings: fresh,
    });
  }

  // A store that did not answer has not been mended, so its drift would be no news later.
  const unchecked = facts.gaps.length > 0 ? told.filter((id) => id.startsWith('drift ')) : [];
  const alerted: Known = {
    peak: hasDropped || peak === null ? score : Math.max(peak, score ?? 0),
    serious: [...new Set([...serious.map(({ id }) => id), ...unchecked])],
  };
  await studio.transaction(async (tx) => {
    for (const { findings: causes, ...alert } of alerts) {
      const listed = causes.slice(0, MOST_LISTED);
      await notify(tx, {
        ...alert,
        spaceId,
        body: listed.map(({ message }) => message).join('\n'),
        recipients: await recipientsOf(studio, space, snapshot.model, causes),
        path: '/health',
        dedupeKey: `${alert.event} ${measuredAt.toISOString()}`,
      });
    }
    await tx.healthReport.updateMany({ where: { spaceId }, data: { alerted } });
  });
}
