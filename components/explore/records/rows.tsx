import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Inbox, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import { Button, EmptyState, QueryBoundary } from '@/components/ui';
import { ItemTable } from '../item-table';
import { Pager } from '../pager';
import { useSource } from '../source';
import type { Shape } from '../source';
import type { Selection } from './use-selection';

const PAGE_SIZE = 50;

function NoRows({ total, selection }: { total: number; selection: Selection }): ReactNode {
  const { space } = useSource();
  const canLoad = useCan(space)('data.write');
  if (total > 0) {
    return (
      <EmptyState
        title="This page is past the end"
        action={<Button onClick={() => selection.setPage(1)}>Go to the first</Button>}
      />
    );
  }
  if (selection.filters.length > 0) {
    return (
      <EmptyState
        icon={SearchX}
        title="Nothing matches"
        action={<Button onClick={() => selection.setFilters([])}>Clear the filters</Button>}
      />
    );
  }
  return (
    <EmptyState
      icon={Inbox}
      title="No records yet"
      action={canLoad && <Button href={routes.load(space)}>Load a file</Button>}
    />
  );
}

export function Rows({ shape, selection }: { shape: Shape; selection: Selection }): ReactNode {
  const { filters, sort, page } = selection;
  const input = {
    ...useSource(),
    type: shape.name,
    filters,
    sort,
    offset: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  const query = useQuery(
    useTRPC().objects.list.queryOptions(input, { placeholderData: keepPreviousData }),
  );
  return (
    <QueryBoundary query={query}>
      {({ items, total }) => (
        <div
          aria-busy={query.isPlaceholderData}
          className="flex flex-col gap-2 aria-busy:cursor-progress"
        >
          {total > 0 && (
            <div className="flex justify-end md:-mt-10 md:self-end">
              <Pager
                label="Pages"
                page={page}
                size={PAGE_SIZE}
                total={total}
                onChange={selection.setPage}
              />
            </div>
          )}
          <ItemTable
            label={`Records of ${shape.name}`}
            shape={shape}
            items={items}
            sort={sort[0]}
            onSort={selection.setSort}
            empty={<NoRows total={total} selection={selection} />}
          />
        </div>
      )}
    </QueryBoundary>
  );
}
