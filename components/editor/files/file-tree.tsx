import { FilePlus, Upload } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { IconButton, SearchInput, VirtualList } from '@/components/ui';
import type { Destination } from '../page/navigation';
import { useSession, useWorkspaceState } from '../page/session';
import { FileDialog } from './file-dialogs';
import type { FileCommand } from './file-dialogs';
import { FileRow } from './file-row';
import { isFolder, statusesOf, treeRows } from './tree-rows';
import type { FileStatus } from './tree-rows';

interface FileTreeProps {
  path?: string;
  faulty?: ReadonlySet<string>;
  onOpen(destination: Destination): void;
}

export function FileTree({ path, faulty, onOpen }: FileTreeProps): ReactNode {
  const { workspace, readOnly } = useSession();
  const state = useWorkspaceState();
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const [filter, setFilter] = useState('');
  const [command, setCommand] = useState<FileCommand>();

  // As text, so that typing in a file does not sort thousands of paths again.
  const statuses = JSON.stringify(statusesOf(state));
  const rows = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    const matches = (candidate: string): boolean => candidate.toLowerCase().includes(wanted);
    const marked = (JSON.parse(statuses) as [string, FileStatus][]).filter(([file]) =>
      matches(file),
    );
    return treeRows(
      [...state.base.keys()].filter(matches),
      new Map(marked),
      wanted ? new Set() : closed,
    );
  }, [state.base, statuses, closed, filter]);

  function activate(target: string): void {
    if (!isFolder(target)) return onOpen({ file: target });
    const next = new Set(closed);
    if (!next.delete(target)) next.add(target);
    setClosed(next);
  }

  function run(next: FileCommand): void {
    const losesNothing = next.action === 'discard' && workspace.read(next.target) === undefined;
    if (losesNothing) workspace.discard([next.target]);
    else setCommand(next);
  }

  return (
    <nav
      aria-label="Files"
      className="flex w-40 shrink-0 flex-col border-r text-xs lg:w-48 xl:w-60"
    >
      <div className="flex h-11 shrink-0 items-center px-2">
        <SearchInput
          label="Find a file"
          className="mr-1 flex-1"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        {!readOnly && (
          <>
            <IconButton
              size="sm"
              icon={FilePlus}
              label="New file"
              onClick={() => run({ action: 'create', target: '' })}
            />
            <IconButton
              size="sm"
              icon={Upload}
              label="Upload files"
              onClick={() => run({ action: 'upload', target: '' })}
            />
          </>
        )}
      </div>
      {filter && rows.length === 0 && <p className="px-3 text-muted">No file matches.</p>}
      <VirtualList
        label="Files"
        className="min-h-0 flex-1"
        items={rows}
        itemKey={(row) => row.path}
        estimateSize={28}
        activeIndex={rows.findIndex((row) => row.path === path)}
      >
        {(row) => (
          <FileRow
            row={row}
            isShown={row.path === path}
            isClosed={closed.has(row.path)}
            isFaulty={faulty?.has(row.path) ?? false}
            onActivate={() => activate(row.path)}
            onCommand={readOnly ? undefined : (action) => run({ action, target: row.path })}
          />
        )}
      </VirtualList>
      {command && (
        <FileDialog
          {...command}
          shown={path}
          onOpen={(file) => onOpen({ file })}
          onClose={() => setCommand(undefined)}
        />
      )}
    </nav>
  );
}
