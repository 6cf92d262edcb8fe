/** The three checks that ask the stores. */
import type { Finding, StoreReport } from '@/server/publish';
import type { Rehearsal } from '@/server/stores';
import { counted } from './check';
import type { CheckDefinition, CheckResult } from './check';

type Answer<Value> = { store: string; value: Value };

/** A store that could not be asked blocks, though what the others found is shown too. */
function storeCheck<Value>(
  name: string,
  pick: (report: StoreReport) => Finding<Value>,
  judge: (answers: Answer<Value>[]) => CheckResult,
): CheckDefinition {
  return {
    name,
    needsSoundSchema: true,
    run({ rehearsed: { reports, progress } }) {
      if (!reports) return { status: 'pending', summary: progress?.message ?? 'Running…' };
      const all = reports.map((report) => ({ store: report.store, ...pick(report) }));
      const answers = all.flatMap((one) => ('value' in one ? one : []));
      const errors = all.flatMap((one) => ('error' in one ? `${one.store}: ${one.error}` : []));
      const judged = answers.length > 0 ? judge(answers) : undefined;
      if (errors.length > 0) {
        return { status: 'error', summary: errors.join(' '), findings: judged?.findings };
      }
      const reasons = all.flatMap((one) => ('skipped' in one ? one.skipped : []));
      return judged ?? { status: 'skipped', summary: reasons[0] ?? '' };
    },
  };
}

function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export const rehearsalCheck = storeCheck(
  'rehearsal',
  ({ rehearsal }) => rehearsal,
  (answers) => {
    const findings = answers.flatMap(({ store, value }) =>
      value.violations
        .filter(({ blocking }) => blocking)
        .map(({ message }) => ({ message: answers.length > 1 ? `${store}: ${message}` : message })),
    );
    const longest = Math.max(...answers.map(({ value }) => value.durationMs));
    const took = longest === 0 ? 'Nothing to migrate' : `Rehearsed in ${duration(longest)}`;
    if (findings.length === 0) return { status: 'passed', summary: `${took}: all records fit.` };
    const advice = 'Fix the data, or add a `default`, a `value_map` or a migration step.';
    return { status: 'failed', summary: `${took}: some records do not fit. ${advice}`, findings };
  },
);

export const driftCheck = storeCheck(
  'drift',
  ({ drift }) => drift,
  (answers) => {
    const findings = answers.flatMap(({ store, value }) =>
      value.map(({ message }) => ({ message: `${store}: ${message}` })),
    );
    if (findings.length === 0) return { status: 'passed', summary: 'The stores match main.' };
    const summary = `${counted(findings.length, 'difference')} from main. Adopt or repair on the Releases page.`;
    return { status: 'failed', summary, findings };
  },
);

function signed(value: number): string {
  return value.toLocaleString('en', { signDisplay: 'exceptZero', maximumFractionDigits: 1 });
}

function signedBytes(bytes: number): string {
  return Math.abs(bytes) < 1e6 ? `${signed(bytes / 1e3)} kB` : `${signed(bytes / 1e6)} MB`;
}

function sizeIn({ rehearsal }: StoreReport): Finding<NonNullable<Rehearsal['size']>> {
  if (!('value' in rehearsal)) return rehearsal;
  const { size } = rehearsal.value;
  return size ? { value: size } : { skipped: 'The store gives no estimate.' };
}

export const sizeCheck = storeCheck('size', sizeIn, (answers) => {
  const lines = answers.map(({ store, value: { nodes, edges, graphBytes, indexBytes } }) => {
    const bytes = `graph ${signedBytes(graphBytes)}, indexes ${signedBytes(indexBytes)}`;
    return `${store}: ${signed(nodes)} nodes, ${signed(edges)} edges; ${bytes}.`;
  });
  return { status: 'passed', summary: lines.join(' ') };
});
