'use client';

import { useQuery } from '@tanstack/react-query';
import { Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { arrangeEdits } from '@/components/review/changes/arrange';
import { EditHeading } from '@/components/review/changes/edit-heading';
import {
  Card,
  ClassBadge,
  CodeText,
  EmptyState,
  ListFilter,
  QueryBoundary,
  useListFilter,
  useUrlState,
  WindowVirtualList,
} from '@/components/ui';
import { VersionSelect } from './version-select';

/** `versions` are newest first. */
export function CompareTab({ space, versions }: { space: string; versions: string[] }): ReactNode {
  const [from, setFrom] = useUrlState('from', versions[1] ?? versions[0]);
  const [to, setTo] = useUrlState('to', versions[0]);
  const query = useQuery(
    useTRPC().releases.compare.queryOptions({ space, from, to }, { staleTime: 'static' }),
  );
  const { matches } = useListFilter();
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-end gap-3">
        <VersionSelect label="From" versions={versions} value={from} onChange={setFrom} />
        <VersionSelect label="To" versions={versions} value={to} onChange={setTo} />
        <ListFilter label="Filter edits" className="ml-auto w-56" />
      </div>
      <QueryBoundary query={query}>
        {({ edits }) => {
          const shown = edits.filter(({ path, summary }) => matches(`${path} ${summary}`));
          return (
            <Card flush className="*:-mb-px">
              {shown.length === 0 && (
                <EmptyState
                  icon={Equal}
                  title={
                    edits.length > 0 ? 'No edit matches' : 'These versions have the same model'
                  }
                />
              )}
              <WindowVirtualList
                label="Edits"
                items={arrangeEdits(shown)}
                itemKey={({ edit }) => edit.fingerprint}
                estimateSize={56}
              >
                {({ edit, heading }) => (
                  <>
                    <EditHeading heading={heading} />
                    <div className="flex gap-3 border-b px-4 py-2.5">
                      <span className="flex w-27 shrink-0">
                        <ClassBadge value={edit.class} />
                      </span>
                      <span className="min-w-0 wrap-anywhere">
                        <CodeText>{edit.summary}</CodeText>
                      </span>
                    </div>
                  </>
                )}
              </WindowVirtualList>
            </Card>
          );
        }}
      </QueryBoundary>
    </div>
  );
}
