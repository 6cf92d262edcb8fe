import { KeyRound, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { Code, EmptyState, Table } from '@/components/ui';
import type { Column } from '@/components/ui';

type Entry = ApiOutputs['audit']['ofSpace']['items'][number];

/** Longer details are folded. */
const SHORT = 40;

function Details({ details }: Entry): ReactNode {
  const text = Object.entries(details ?? {})
    .map(([key, value]) => `${key}: ${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(' · ');
  if (text.length <= SHORT) return <p className="text-xs text-muted">{text}</p>;
  return (
    <details className="text-xs text-muted">
      <summary className="w-fit">Details</summary>
      <pre className="whitespace-pre-wrap">{JSON.stringify(details, null, 2)}</pre>
    </details>
  );
}

function columnsFor(showsSpace: boolean): Column<Entry>[] {
  return [
    {
      header: 'Time (UTC)',
      className: 'text-xs text-muted tabular-nums xl:whitespace-nowrap',
      cell: ({ at }) => (
        <time dateTime={at} title={new Date(at).toString()}>
          <span className="whitespace-nowrap">{at.slice(0, 10)}</span> {at.slice(11, 19)}
        </time>
      ),
    },
    {
      header: 'Who',
      className: 'whitespace-nowrap',
      cell: ({ actor, tokenId }) => (
        <span className="flex items-center gap-1.5">
          {actor ? (
            <span title={actor} className="max-w-44 truncate xl:max-w-64">
              {actor}
            </span>
          ) : (
            <span className="text-muted">The studio</span>
          )}
          {tokenId && (
            <KeyRound role="img" aria-label="by API token" className="size-3 text-muted" />
          )}
        </span>
      ),
    },
    {
      header: 'Action',
      className: 'whitespace-nowrap',
      cell: ({ action, space }) => (
        <>
          <Code>{action}</Code>
          {showsSpace && space && (
            <p className="max-w-44 truncate text-xs text-muted">in {space}</p>
          )}
        </>
      ),
    },
    {
      header: 'Target',
      className: 'w-full min-w-40 wrap-anywhere',
      cell: (entry) => (
        <>
          {entry.target}
          <Details {...entry} />
        </>
      ),
    },
  ];
}

export function AuditTable(props: { entries: Entry[]; showsSpace: boolean }): ReactNode {
  return (
    <Table
      label="Audit entries"
      columns={columnsFor(props.showsSpace)}
      rows={props.entries}
      rowKey={({ id }) => id}
      empty={
        <EmptyState icon={ScrollText} title="No entries match">
          Try fewer words, or more days.
        </EmptyState>
      }
    />
  );
}
