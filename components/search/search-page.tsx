'use client';

import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { Page, PageHeader, SearchInput, useDebounced } from '@/components/ui';
import { useRouteParam, useUrlState } from '@/components/ui';
import { ScopeSelect, useScope } from './scope';
import { SearchResults } from './search-results';

export function SearchPage(): ReactNode {
  const space = useRouteParam('space');
  const [inUrl, setInUrl] = useUrlState('q');
  const [typed, setTyped] = useState(inUrl);
  const q = useDebounced(typed.trim());
  const [scope] = useScope();
  useEffect(() => setInUrl(q), [q, setInUrl]);
  return (
    <Page>
      <PageHeader title="Search" description="The published schema and its objects." />
      <div role="search" className="flex flex-wrap gap-2">
        <SearchInput
          label="Search this Space"
          autoFocus
          maxLength={500}
          className="flex-1 basis-64"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <ScopeSelect space={space} />
      </div>
      <SearchResults request={{ space, q, ...scope }} />
    </Page>
  );
}
