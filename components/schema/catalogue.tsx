import { SearchX } from 'lucide-react';
import Link from 'next/link';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPCClient } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Badge, countOf, EmptyState, QueryBoundary, SearchInput, Select } from '@/components/ui';
import { useUrlState, VirtualList } from '@/components/ui';
import { KIND_LABELS } from '@/core/model';
import { elementHref } from './element-link';
import { usePublished } from './use-published';

type Entry = ApiOutputs['schema']['catalogue'][number];

export function Catalogue({ space }: { space: string }): ReactNode {
  const client = useTRPCClient();
  const query = usePublished(space, 'catalogue', () => client.schema.catalogue.query({ space }));
  return (
    <QueryBoundary query={query}>
      {(entries) => <Entries space={space} entries={entries} />}
    </QueryBoundary>
  );
}

function Entries({ space, entries }: { space: string; entries: Entry[] }): ReactNode {
  const [linkedText, setLinkedText] = useUrlState('q');
  // The URL follows a keystroke too late to be an input's value.
  const [text, setText] = useState(linkedText);
  const [kind, setKind] = useUrlState('kind');
  const [ontology, setOntology] = useUrlState('ontology');
  const kinds = useMemo(() => [...new Set(entries.map((entry) => entry.kind))], [entries]);
  const ontologies = useMemo(
    () => [...new Set(entries.flatMap((entry) => entry.ontology ?? []))].sort(),
    [entries],
  );
  const shown = useMemo(() => {
    const wanted = text.trim().toLowerCase();
    return entries
      .filter(
        (entry) => (!kind || entry.kind === kind) && (!ontology || entry.ontology === ontology),
      )
      .filter((entry) =>
        [entry.name, entry.description, entry.steward].some((field) =>
          field?.toLowerCase().includes(wanted),
        ),
      );
  }, [entries, text, kind, ontology]);

  return (
    <div className="flex h-full flex-col">
      <div className="flex min-h-11 flex-wrap items-center gap-2 border-b px-2 py-1">
        <SearchInput
          label="Filter the catalogue"
          className="w-56"
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setLinkedText(target.value);
          }}
        />
        <Select aria-label="Kind" value={kind} onChange={({ target }) => setKind(target.value)}>
          <option value="">Every kind</option>
          {kinds.map((one) => (
            <option key={one} value={one}>
              {KIND_LABELS[one]}
            </option>
          ))}
        </Select>
        {ontologies.length > 0 && (
          <Select
            aria-label="Ontology"
            value={ontology}
            onChange={({ target }) => setOntology(target.value)}
          >
            <option value="">Every Ontology</option>
            {ontologies.map((one) => (
              <option key={one}>{one}</option>
            ))}
          </Select>
        )}
        <span role="status" className="ml-auto px-2 text-xs text-muted">
          {countOf(shown.length, 'definition')}
        </span>
      </div>
      {shown.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={entries.length > 0 ? 'Nothing matches' : 'Nothing is published yet'}
        >
          {entries.length > 0
            ? 'Try fewer letters, or another kind.'
            : 'Definitions appear here once a proposal is merged.'}
        </EmptyState>
      )}
      <VirtualList
        label="Catalogue"
        className="min-h-0 flex-1"
        items={shown}
        itemKey={(entry) => `${entry.kind} ${entry.name}`}
        estimateSize={37}
      >
        {(entry) => <Row space={space} entry={entry} />}
      </VirtualList>
    </div>
  );
}

function Row({ space, entry }: { space: string; entry: Entry }): ReactNode {
  return (
    <Link
      href={elementHref(space, entry)}
      prefetch={false}
      className="flex items-center gap-4 border-b px-4 py-2 -outline-offset-2 hover:bg-subtle"
    >
      <span className="w-56 truncate xl:w-72 font-mono text-[13px] font-medium">{entry.name}</span>
      <span className="w-28 shrink-0 text-xs text-muted">{KIND_LABELS[entry.kind]}</span>
      <span className="min-w-0 flex-1 truncate text-muted max-sm:hidden">{entry.description}</span>
      {entry.deprecated && <Badge tone="warning">Deprecated</Badge>}
      {entry.ontology && <Badge>{entry.ontology}</Badge>}
      <span className="w-48 truncate text-right text-xs text-muted max-xl:hidden">
        {entry.steward}
      </span>
    </Link>
  );
}
