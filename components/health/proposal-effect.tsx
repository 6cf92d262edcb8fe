'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { CodeText, countOf } from '@/components/ui';
import { Score, ScoreChange } from './score';

type Listed = NonNullable<ApiOutputs['health']['effect']>['brings'];

function Findings({ verb, count, findings }: Listed & { verb: string }): ReactNode {
  if (count === 0) return null;
  return (
    <details className="open:basis-full">
      <summary className="cursor-pointer text-muted">
        {verb} {countOf(count, 'finding')}
      </summary>
      <ul className="mt-1 space-y-1 border-l-2 pl-2.5 wrap-anywhere">
        {findings.map(({ id, message }) => (
          <li key={id}>
            <CodeText>{message}</CodeText>
          </li>
        ))}
        {count > findings.length && <li className="text-muted">{count - findings.length} more</li>}
      </ul>
    </details>
  );
}

/** What merging would do to the Space's score. It informs, and gates nothing. */
export function ProposalEffect(target: { space: string; number: number }): ReactNode {
  const effect = useQuery(useTRPC().health.effect.queryOptions(target)).data;
  if (!effect) return null;
  const { before, after, brings, resolves } = effect;
  return (
    <section
      aria-label="Effect on health"
      className="flex flex-wrap items-center gap-x-4 gap-y-1 border-t px-4 py-2"
    >
      <h2 className="text-xs font-semibold text-muted">Health</h2>
      <p>
        <Score value={before} /> <span className="text-muted">to</span> <Score value={after} />
      </p>
      {before !== null && after !== null && <ScoreChange by={after - before} />}
      <Findings verb="Brings" {...brings} />
      <Findings verb="Resolves" {...resolves} />
    </section>
  );
}
