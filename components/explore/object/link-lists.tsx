import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Card, QueryBoundary, Section } from '@/components/ui';
import { ItemTable } from '../item-table';
import { Pager } from '../pager';
import { useSource } from '../source';
import type { Item } from '../source';

const PAGE_SIZE = 10;

function LinkList({
  item,
  linkType,
  role,
  count,
}: { item: Item } & ApiOutputs['objects']['linkCounts'][number]): ReactNode {
  const [source, trpc] = [useSource(), useTRPC()];
  const [page, setPage] = useState(1);
  const input = {
    ...source,
    type: item.type,
    id: item.id,
    linkType,
    role,
    exactly: true,
    offset: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  const links = useQuery(
    trpc.objects.links.queryOptions(input, { placeholderData: keepPreviousData }),
  );
  const described = useQuery(trpc.objects.describe.queryOptions({ ...source, type: linkType }));
  const label = `${linkType} as ${role}`;
  const title = (
    <h3>
      <span className="font-mono">{linkType}</span>{' '}
      <span className="font-normal text-muted">as {role}</span>
    </h3>
  );
  return (
    <Card
      flush
      title={title}
      actions={
        count > PAGE_SIZE && (
          <Pager
            label={`Pages of ${label}`}
            page={page}
            size={PAGE_SIZE}
            total={count}
            onChange={setPage}
          />
        )
      }
    >
      <QueryBoundary query={described}>
        {(shape) => (
          <QueryBoundary query={links}>
            {({ items }) => {
              // A role that this record alone plays would only repeat its name.
              const others = items
                .flatMap(({ players = [] }) => players)
                .filter(({ id }) => id !== item.id);
              const roles = shape.roles.filter((name) =>
                others.some((player) => player.role === name),
              );
              return (
                <ItemTable
                  flush
                  label={label}
                  items={items}
                  shape={{ ...shape, isMixed: false, roles: roles.length > 0 ? roles : [role] }}
                />
              );
            }}
          </QueryBoundary>
        )}
      </QueryBoundary>
    </Card>
  );
}

export function LinkLists({ item }: { item: Item }): ReactNode {
  const query = useQuery(
    useTRPC().objects.linkCounts.queryOptions({ ...useSource(), type: item.type, id: item.id }),
  );
  return (
    <Section title="Links">
      <QueryBoundary query={query}>
        {(counts) => (
          <div className="grid grid-cols-[minmax(0,1fr)] items-start gap-4 lg:grid-cols-2">
            {counts.length === 0 && (
              <p className="text-muted">It plays in no link that you can see.</p>
            )}
            {counts.map((count) => (
              <LinkList key={`${item.id} ${count.linkType} ${count.role}`} item={item} {...count} />
            ))}
          </div>
        )}
      </QueryBoundary>
    </Section>
  );
}
