import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { ClassBadge, CodeText, countOf, Popover, useDebounced } from '@/components/ui';
import type { Report } from '@/core/language';
import { MAIN } from '@/core/repository';
import { useSession, useWorkspaceState } from './session';

/** The server reads the whole schema for each verdict, so a large one is judged less often. */
const CLASSIFY_PAUSE = { leastMs: 500, charactersPerMs: 1000 };
const ITEM = 'flex h-full items-center gap-1.5 px-2 -outline-offset-2 hover:bg-hover';

interface StatusBarProps {
  report?: Report;
  showsProblems: boolean;
  onShowProblems(shown: boolean): void;
}

export function StatusBar({ report, showsProblems, onShowProblems }: StatusBarProps): ReactNode {
  const { branch } = useSession();
  const { commit, changes } = useWorkspaceState();
  return (
    <div
      role="group"
      aria-label="Status"
      className="flex h-7 shrink-0 items-center border-t bg-subtle px-1 text-xs whitespace-nowrap text-muted"
    >
      <button
        type="button"
        aria-expanded={showsProblems}
        className={ITEM}
        onClick={() => onShowProblems(!showsProblems)}
      >
        {report ? (
          <>
            <CircleAlert className={report.errors > 0 ? 'size-3.5 text-danger' : 'size-3.5'} />
            {countOf(report.errors, 'error')}
            <TriangleAlert className="ml-1 size-3.5" />
            {countOf(report.warnings, 'warning')}
          </>
        ) : (
          'Checking…'
        )}
      </button>
      {report && branch !== MAIN && <BranchClass />}
      <span className="ml-auto truncate px-2">
        {changes.size > 0
          ? `${countOf(changes.size, 'file')} not committed, kept in this browser`
          : 'Nothing to commit'}
      </span>
      <code className="px-2 max-sm:hidden">{commit.slice(0, 7)}</code>
    </div>
  );
}

/** The policy's verdict on the branch so far, uncommitted changes included. */
function BranchClass(): ReactNode {
  const { space, branch } = useSession();
  const state = useWorkspaceState();
  const size = useMemo(
    () => [...state.base.values()].reduce((sum, text) => sum + text.length, 0),
    [state.base],
  );
  const settled = useDebounced(
    state,
    CLASSIFY_PAUSE.leastMs + size / CLASSIFY_PAUSE.charactersPerMs,
  );
  const changes = [...settled.changes].map(([path, text]) => ({ path, text }));
  const { data, error } = useQuery(
    useTRPC().schema.preview.queryOptions(
      { space, branch, changes },
      { placeholderData: keepPreviousData, gcTime: 0 },
    ),
  );
  if (error) return <span className="px-2">The class could not be worked out</span>;
  if (data === null) return <span className="px-2">No class while there are errors</span>;
  if (!data) return null;

  const trigger = (
    <button type="button" className={ITEM}>
      <ClassBadge value={data.class} />
      {countOf(data.total, 'edit')} so far
    </button>
  );
  return (
    <Popover label="Edits so far" align="start" trigger={trigger} className="w-[32rem] p-3">
      {data.total === 0 && <p className="text-muted">This branch means the same as main.</p>}
      <ul className="space-y-2">
        {data.edits.map((edit, index) => (
          <li key={index} className="flex items-start gap-2">
            <ClassBadge value={edit.class} />
            <span className="min-w-0">
              <CodeText>{edit.summary}</CodeText>
            </span>
          </li>
        ))}
      </ul>
      {data.total > data.edits.length && (
        <p className="mt-2 text-muted">A proposal lists all of them.</p>
      )}
    </Popover>
  );
}
