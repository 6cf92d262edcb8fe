import type { Observation, Problem, Subject } from '../observation';

/** The time that an ISO duration such as `P1M` or `PT12H` leads to. Months are the calendar's. */
function later(start: string, duration: string): Date {
  const [date = '', time = ''] = duration.split('T');
  const count = (part: string, unit: string): number =>
    Number(new RegExp(`([\\d.]+)${unit}`).exec(part)?.[1] ?? 0);
  const end = new Date(start);
  end.setUTCMonth(end.getUTCMonth() + 12 * count(date, 'Y') + count(date, 'M'));
  const hours = 24 * (7 * count(date, 'W') + count(date, 'D')) + count(time, 'H');
  return new Date(+end + 1000 * (3600 * hours + 60 * count(time, 'M') + count(time, 'S')));
}

export function* observeFreshness({ model, facts }: Subject): Generator<Observation> {
  const loads = new Map(facts.loads);
  for (const { name: about, type, interval, metadata } of model.schema.elements.source.values()) {
    if (!interval || metadata.deprecated) continue;
    const last = loads.get(about);
    let problem: Problem | undefined;
    if (!last) problem = { about, message: `The source \`${about}\` has never been loaded.` };
    else if (later(last, interval) < new Date(facts.now)) {
      const message = `The source \`${about}\` is stale: it was last loaded on ${last.slice(0, 10)}, and its interval is ${interval}.`;
      problem = { about, message, isSerious: true };
    }
    yield { criterion: 'load', elements: [about, type.name], problem };
  }
}
