'use client';

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import {
  Card,
  ClassBadge,
  CodeText,
  QueryBoundary,
  RelativeTime,
  Section,
  Select,
  useUrlState,
} from '@/components/ui';

type Entry = ApiOutputs['schema']['history'][number];

function HistoryEntry({ space, entry }: { space: string; entry: Entry }): ReactNode {
  const { version, title, reason, author, approvers, proposal, at, edits } = entry;
  return (
    <li className="flex gap-4 px-4 py-3">
      <span className="w-12 shrink-0 font-mono font-semibold">{version}</span>
      <div className="min-w-0 space-y-1.5 wrap-anywhere">
        <p className="font-medium">
          {title}{' '}
          {proposal && (
            <Link className="font-normal link" href={routes.proposal(space, proposal)}>
              #{proposal}
            </Link>
          )}
        </p>
        <p className="text-xs text-muted">
          {author} · <RelativeTime date={at} />
          {approvers.length > 0 && ` · approved by ${approvers.join(', ')}`}
        </p>
        {reason && (
          <p className="line-clamp-3 text-muted">
            <CodeText>{reason}</CodeText>
          </p>
        )}
        {edits.map((edit, index) => (
          <p key={index}>
            <ClassBadge value={edit.class} /> <CodeText>{edit.summary}</CodeText>
          </p>
        ))}
      </div>
    </li>
  );
}

export function TypeHistory({ space, name }: { space: string; name: string }): ReactNode {
  const query = useQuery(useTRPC().schema.history.queryOptions({ space, name }));
  const [member, setMember] = useUrlState('history');
  const members = new Set(
    query.data?.flatMap(({ edits }) => edits.flatMap((edit) => edit.member ?? [])),
  );
  const narrowed = (entry: Entry): Entry | Entry[] => {
    const edits = entry.edits.filter((edit) => edit.member === member);
    return edits.length > 0 ? { ...entry, edits } : [];
  };
  const filter = members.size > 0 && (
    <Select
      aria-label="History of"
      className="w-48"
      value={member}
      onChange={(event) => setMember(event.target.value)}
    >
      <option value="">Everything</option>
      {[...members].sort().map((one) => (
        <option key={one}>{one}</option>
      ))}
    </Select>
  );
  return (
    <Section title="History" actions={filter}>
      <QueryBoundary query={query}>
        {(entries) => (
          <Card flush>
            <ol aria-label="History" className="divide-y">
              {(members.has(member) ? entries.flatMap(narrowed) : entries).map((entry) => (
                <HistoryEntry key={entry.version} space={space} entry={entry} />
              ))}
            </ol>
          </Card>
        )}
      </QueryBoundary>
    </Section>
  );
}
