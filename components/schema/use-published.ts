import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTRPC } from '@/components/api';

interface Published<Data> {
  data: Data | undefined;
  error: unknown;
  refetch(): unknown;
}

/** Something large about main, fetched again only when main has moved. */
export function usePublished<Data>(
  space: string,
  what: string,
  fetch: () => Promise<Data>,
): Published<Data> {
  const head = useQuery(useTRPC().schema.head.queryOptions({ space }));
  const query = useQuery({
    queryKey: ['published', space, head.data, what],
    queryFn: fetch,
    enabled: head.data !== undefined,
    staleTime: 'static',
    structuralSharing: false,
    placeholderData: keepPreviousData,
  });
  return head.data === undefined
    ? { data: undefined, error: head.error, refetch: head.refetch }
    : query;
}
