'use client';

import { useParams, useSearchParams } from 'next/navigation';
import { useCallback } from 'react';

/** A value kept in the query string, so that the view can be linked to. The fallback is left out. */
export function useUrlState(name: string, fallback = ''): [string, (value: string) => void] {
  const value = useSearchParams().get(name) ?? fallback;
  const setValue = useCallback(
    (next: string) => {
      const url = new URL(location.href);
      if (next === fallback) url.searchParams.delete(name);
      else url.searchParams.set(name, next);
      history.replaceState(null, '', url);
    },
    [name, fallback],
  );
  return [value, setValue];
}

/** A `[segment]` of the path, unescaped; the parts of a `[...segment]` are joined by slashes. */
export function useRouteParam(name: string): string {
  return [useParams()[name] ?? []].flat().map(decodeURIComponent).join('/');
}
