import { useQuery } from '@tanstack/react-query';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, countOf } from '@/components/ui';

/** Leads from a type to its records. Nothing for what has no records, or while there is no data graph. */
export function RecordCount({ space, type }: { space: string; type: string }): ReactNode {
  const { data } = useQuery(useTRPC().objects.counts.queryOptions({ space }));
  const found = data?.find(({ name }) => name === type);
  if (!found) return null;
  return (
    <Button icon={Table2} href={routes.explore(space, { type })}>
      {countOf(found.count, found.kind === 'linkType' ? 'link' : 'object')}
    </Button>
  );
}
