import Link from 'next/link';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { elementHref } from '@/components/schema/element-link';
import { Badge } from '@/components/ui';
import { KIND_LABELS } from '@/core/model';
import { markMatches } from '@/core/search';
import type { Query, Reason } from '@/core/search';

const REASONS: Record<Reason, string> = {
  text: 'words',
  meaning: 'meaning',
  links: 'linked to other results',
};

const LABELS = { ...KIND_LABELS, property: 'property' };

interface ResultRowProps {
  space: string;
  query: Query;
  result: ApiOutputs['search']['find']['items'][number];
}

function Marked({ query, text }: { query: Query; text: string }): ReactNode {
  return markMatches(query, text).map((stretch, at) =>
    stretch.isMatch ? (
      <mark key={at} className="bg-transparent font-semibold text-inherit">
        {stretch.text}
      </mark>
    ) : (
      stretch.text
    ),
  );
}

export function ResultRow({ space, query, result }: ResultRowProps): ReactNode {
  const isObject = result.kind === 'object';
  const href = isObject
    ? routes.object(space, result.type, result.id)
    : elementHref(space, result.element);
  return (
    <li className="relative space-y-0.5 px-4 py-2.5 hover:bg-hover">
      <div className="flex flex-wrap items-center gap-x-2">
        <Link
          href={href}
          prefetch={false}
          className="link min-w-0 wrap-anywhere after:absolute after:inset-0"
        >
          <Marked query={query} text={result.title} />
        </Link>
        <Badge tone={isObject ? 'neutral' : 'info'}>
          {isObject ? result.type : LABELS[result.kind]}
        </Badge>
        <span className="ml-auto text-xs text-muted">
          {result.reasons.map((reason) => REASONS[reason]).join(' · ')}
        </span>
      </div>
      <div className="flex flex-wrap gap-x-4 text-[13px]">
        {result.excerpts.map(({ field, text }, at) => (
          <span key={at} className="min-w-0 wrap-anywhere">
            {isObject && <span className="text-muted">{field} </span>}
            <Marked query={query} text={text} />
          </span>
        ))}
      </div>
    </li>
  );
}
