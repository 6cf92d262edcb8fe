import { describePair, pairKey, pathsOf } from '@/core/duplicates';
import type { DuplicatePair } from '@/core/duplicates';
import { dismissalsOf, duplicatesBrought } from '@/server/duplicates';
import { placeFinder } from '@/server/schemas';
import { counted } from './check';
import type { CheckDefinition, CheckFinding } from './check';

/** A pair that main already has is a matter for the Health page, and holds no proposal back. */
export const duplicatesCheck: CheckDefinition = {
  name: 'duplicates',
  needsSoundSchema: true,
  async run({ context: { studio, space }, assessment }) {
    const { brought, note } = await duplicatesBrought(studio, assessment.change);
    const noted = (summary: string): string => (note ? `${summary} ${note}` : summary);
    if (brought.length === 0)
      return { status: 'passed', summary: noted('It brings no duplicate.') };

    const dismissals = await dismissalsOf(studio, space.id);
    const placeOf = placeFinder(assessment.change.after.files);
    const findingOf = (pair: DuplicatePair): CheckFinding => {
      const place = placeOf(pair.twins[1].range);
      const dismissal = dismissals.get(pairKey(pathsOf(pair)));
      if (!dismissal) return { ...place, message: describePair(pair), duplicate: pathsOf(pair) };
      const message = `${describePair(pair)} Dismissed by ${dismissal.email}: ${dismissal.reason}`;
      return { ...place, message };
    };
    const open = brought.filter((pair) => !dismissals.has(pairKey(pathsOf(pair))));
    const blocking = open.filter(({ confidence }) => confidence === 'likely');
    const findings = [...new Set([...blocking, ...open, ...brought])].map(findingOf);
    if (blocking.length > 0) {
      const summary = `It brings ${counted(blocking.length, 'likely duplicate')}. Reuse what exists, or dismiss the pair with a reason.`;
      return { status: 'failed', summary, findings };
    }
    const remarks = `${open.length} possible, ${brought.length - open.length} dismissed`;
    return {
      status: 'passed',
      summary: noted(`No likely duplicate is open (${remarks}).`),
      findings,
    };
  },
};
