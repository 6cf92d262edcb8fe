import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Search, SearchX } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Banner, Button, CodeText, countOf, EmptyState, QueryBoundary } from '@/components/ui';
import { readQuery } from '@/core/search';
import { ResultRow } from './result-row';
import type { Scope } from './scope';

const [FIRST_SHOWN, MOST_SHOWN] = [25, 200];

function NoResults({ q }: { q: string }): ReactNode {
  return q ? (
    <EmptyState icon={SearchX} title="Nothing was found">
      Every word must begin a word of the result. Try fewer or shorter words. Values that are masked
      for you are not searched.
    </EmptyState>
  ) : (
    <EmptyState icon={Search} title="Find an object, a type or a property">
      Type a name, a key, or words from a description.
    </EmptyState>
  );
}

export function SearchResults({
  request,
}: {
  request: Scope & { space: string; q: string };
}): ReactNode {
  const { space, q } = request;
  const [expandedFor, setExpandedFor] = useState<string>();
  const limit = expandedFor === q ? MOST_SHOWN : FIRST_SHOWN;
  const results = useQuery(
    useTRPC().search.find.queryOptions(
      { ...request, limit },
      { placeholderData: keepPreviousData },
    ),
  );
  const query = readQuery(q);
  return (
    <QueryBoundary query={results}>
      {({ items, hasMore, notes }) => (
        <div aria-busy={results.isPlaceholderData} className="flex flex-col gap-3">
          <p role="status" className="sr-only">
            {q && !results.isPlaceholderData && countOf(items.length, 'result')}
          </p>
          {items.length === 0 ? (
            <NoResults q={results.isPlaceholderData ? '' : q} />
          ) : (
            <ol aria-label="Results" className="divide-y divide-line rounded-lg border border-line">
              {items.map((item) => (
                <ResultRow
                  key={item.kind === 'object' ? item.id : `${item.kind} ${item.title}`}
                  space={space}
                  query={query}
                  result={item}
                />
              ))}
            </ol>
          )}
          {hasMore && limit < MOST_SHOWN && (
            <Button className="self-center" onClick={() => setExpandedFor(q)}>
              Show more
            </Button>
          )}
          {items.length === MOST_SHOWN && (
            <p className="text-center text-muted">
              These are the first {MOST_SHOWN}. Add a word to narrow them.
            </p>
          )}
          {notes.map((note) => (
            <Banner key={note} tone="neutral">
              <CodeText>{note}</CodeText>
            </Banner>
          ))}
        </div>
      )}
    </QueryBoundary>
  );
}
