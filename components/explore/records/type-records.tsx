import { useQuery } from '@tanstack/react-query';
import { Sigma } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, QueryBoundary, Section, useUrlState } from '@/components/ui';
import { RecordExports } from '../export-menus';
import { useSource } from '../source';
import { FilterBar } from './filter-bar';
import { Rows } from './rows';
import { Summary } from './summary';
import { useSelection } from './use-selection';

export function TypeRecords({ type }: { type: string }): ReactNode {
  const source = useSource();
  const selection = useSelection();
  const [view, setView] = useUrlState('view', 'rows');
  const isSummary = view === 'summary';
  const query = useQuery(useTRPC().objects.describe.queryOptions({ ...source, type }));
  const title = source.branch ? (
    type
  ) : (
    <Link className="hover:underline" href={routes.type(source.space, type)}>
      {type}
    </Link>
  );
  return (
    <QueryBoundary query={query}>
      {(shape) => (
        <Section
          title={<span className="font-mono wrap-anywhere">{title}</span>}
          description={shape.description}
          actions={
            <>
              <Button
                icon={Sigma}
                aria-pressed={isSummary}
                className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
                onClick={() => setView(isSummary ? 'rows' : 'summary')}
              >
                Summarise
              </Button>
              <RecordExports type={type} filters={selection.filters} sort={selection.sort} />
            </>
          }
        >
          <FilterBar shape={shape} filters={selection.filters} onChange={selection.setFilters} />
          {isSummary ? (
            <Summary shape={shape} filters={selection.filters} />
          ) : (
            <Rows shape={shape} selection={selection} />
          )}
        </Section>
      )}
    </QueryBoundary>
  );
}
