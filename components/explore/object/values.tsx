import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Card, EmptyState, QueryBoundary } from '@/components/ui';
import { useSource } from '../source';
import type { Item } from '../source';
import { Players, PropertyValue } from '../values';

const PLAYERS_SHOWN = 200;

function Row({
  name,
  note,
  children,
}: {
  name: string;
  note: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-[minmax(0,2fr)_minmax(0,3fr)] gap-4 px-4 py-2 wrap-anywhere">
      <dt>
        {name} <span className="text-xs text-muted">{note}</span>
      </dt>
      <dd className="whitespace-pre-wrap tabular-nums">{children}</dd>
    </div>
  );
}

export function Values({ item }: { item: Item }): ReactNode {
  const query = useQuery(
    useTRPC().objects.describe.queryOptions({ ...useSource(), type: item.type }),
  );
  const roles = [...new Set(item.players?.map(({ role }) => role))];
  return (
    <Card flush title={<h2>Properties</h2>}>
      <QueryBoundary query={query}>
        {(shape) => {
          const shown = shape.roles.filter(
            (role) => roles.includes(role) || item.masked.includes(role),
          );
          if (shown.length + shape.properties.length === 0)
            return <EmptyState title="Its type has no properties" />;
          return (
            <dl className="divide-y">
              {shown.map((role) => (
                <Row key={`role ${role}`} name={role} note="role">
                  <Players item={item} role={role} most={PLAYERS_SHOWN} />
                </Row>
              ))}
              {shape.properties.map(({ name, base, many, derived }) => (
                <Row
                  key={name}
                  name={name}
                  note={`${derived ? 'derived ' : ''}${base}${many ? '[]' : ''}`}
                >
                  <PropertyValue item={item} name={name} />
                </Row>
              ))}
            </dl>
          );
        }}
      </QueryBoundary>
    </Card>
  );
}
