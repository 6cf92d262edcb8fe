import { CircleAlert, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import type { ReactNode } from 'react';
import { CodeText, countOf, FormError, VirtualList } from '@/components/ui';
import type { Report } from '@/core/language';
import type { Destination } from './navigation';

interface ProblemsProps {
  report?: Report;
  error?: unknown;
  onOpen(destination: Destination): void;
}

export const Problems = memo(function Problems({
  report,
  error,
  onOpen,
}: ProblemsProps): ReactNode {
  const unlisted = report ? report.errors + report.warnings - report.problems.length : 0;
  return (
    <section aria-label="Problems" className="flex h-36 shrink-0 flex-col border-t text-xs">
      <h2 className="flex h-7 shrink-0 items-center gap-2 bg-subtle px-3 font-medium">
        Problems
        {unlisted > 0 && (
          <span className="font-normal text-muted">
            {countOf(unlisted, 'more is', 'more are')} not listed
          </span>
        )}
      </h2>
      <FormError error={error} />
      {report?.problems.length === 0 && <p className="px-3 py-2 text-muted">No problems.</p>}
      <VirtualList
        label="Problems"
        className="min-h-0 flex-1"
        items={report?.problems ?? []}
        itemKey={(_, index) => index}
        estimateSize={24}
      >
        {({ severity, message, file, line, column }) => (
          <button
            type="button"
            className="flex w-full gap-2 px-3 py-1 text-left -outline-offset-2 hover:bg-hover"
            onClick={() => onOpen({ file, line, column })}
          >
            {severity === 'error' ? (
              <CircleAlert role="img" aria-label="Error" className="text-danger" />
            ) : (
              <TriangleAlert role="img" aria-label="Warning" className="text-warning" />
            )}
            <span className="min-w-0 flex-1">
              <CodeText>{message}</CodeText>
            </span>
            <span className="max-w-40 truncate text-muted" title={file}>
              {file.split('/').at(-1)}:{line}
            </span>
          </button>
        )}
      </VirtualList>
    </section>
  );
});
