import { useUrlState } from '@/components/ui';
import { OPERATORS } from '@/core/objects';
import type { Filter, Sort } from '@/core/objects';

export interface Selection {
  filters: Filter[];
  sort: Sort[];
  page: number;
  setFilters(filters: Filter[]): void;
  setSort(sort: Sort | undefined): void;
  setPage(page: number): void;
}

function isFilter(given: Partial<Filter> | null): given is Filter {
  return (
    typeof given?.property === 'string' && OPERATORS.some((operator) => operator === given.operator)
  );
}

/** An address may have been cut or edited by hand. */
function filtersIn(text: string): Filter[] {
  try {
    return (JSON.parse(text) as Filter[]).filter(isFilter);
  } catch {
    return [];
  }
}

/** The filters, order and page, all kept in the address. */
export function useSelection(): Selection {
  const [filters, writeFilters] = useUrlState('filters', '[]');
  const [sort, writeSort] = useUrlState('sort');
  const [page, writePage] = useUrlState('page', '1');
  return {
    filters: filtersIn(filters),
    sort: sort
      ? [{ property: sort.replace(/:desc$/, ''), descending: sort.endsWith(':desc') }]
      : [],
    page: /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1,
    setFilters(next) {
      writeFilters(JSON.stringify(next));
      writePage('1');
    },
    setSort(next) {
      writeSort(next ? next.property + (next.descending ? ':desc' : '') : '');
      writePage('1');
    },
    setPage: (next) => writePage(String(next)),
  };
}
