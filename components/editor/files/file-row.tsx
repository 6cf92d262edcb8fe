import { clsx } from 'clsx';
import { ChevronDown, ChevronRight, CircleAlert, Ellipsis, FileCode, FilePlus } from 'lucide-react';
import { FolderInput, Trash2, Undo2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, Menu, MenuItem } from '@/components/ui';
import type { FileCommand } from './file-dialogs';
import { isFolder } from './tree-rows';
import type { FileStatus, TreeRow } from './tree-rows';

const STATUS_MARKS: Record<FileStatus, { letter: string; className: string }> = {
  added: { letter: 'A', className: 'text-success' },
  changed: { letter: 'M', className: 'text-warning' },
  deleted: { letter: 'D', className: 'text-danger' },
};

interface FileRowProps {
  row: TreeRow;
  isShown: boolean;
  isClosed: boolean;
  isFaulty: boolean;
  onActivate(): void;
  /** Left out where nothing may be changed. */
  onCommand?(action: FileCommand['action']): void;
}

export function FileRow({
  row,
  isShown,
  isClosed,
  isFaulty,
  onActivate,
  onCommand,
}: FileRowProps): ReactNode {
  const { path, name, depth, status } = row;
  const FolderIcon = isClosed ? ChevronRight : ChevronDown;
  return (
    <div
      className={clsx('group flex h-7 items-center', isShown ? 'bg-accent-soft' : 'hover:bg-hover')}
    >
      <button
        type="button"
        title={path}
        disabled={status === 'deleted'}
        aria-current={isShown || undefined}
        aria-expanded={isFolder(path) ? !isClosed : undefined}
        className="flex h-full min-w-0 flex-1 items-center gap-1.5 text-left -outline-offset-2"
        style={{ paddingLeft: 10 + depth * 12 }}
        onClick={onActivate}
      >
        {isFolder(path) ? (
          <FolderIcon className="text-muted" />
        ) : isFaulty ? (
          <CircleAlert role="img" aria-label="Has errors:" className="text-danger" />
        ) : (
          <FileCode className="text-muted" />
        )}
        <span
          className={clsx('flex-1 truncate', status === 'deleted' && 'text-muted line-through')}
        >
          {name}
        </span>
        {status && (
          <span
            role="img"
            aria-label={status}
            className={clsx('font-mono font-semibold', STATUS_MARKS[status].className)}
          >
            {STATUS_MARKS[status].letter}
          </span>
        )}
      </button>
      {onCommand && <RowMenu row={row} onCommand={onCommand} />}
    </div>
  );
}

function RowMenu({
  row: { path, status },
  onCommand,
}: Required<Pick<FileRowProps, 'row' | 'onCommand'>>): ReactNode {
  const trigger = (
    <IconButton
      size="sm"
      icon={Ellipsis}
      label={`Actions for ${path}`}
      className="opacity-0 group-hover:opacity-100 focus-visible:opacity-100 aria-expanded:opacity-100"
    />
  );
  return (
    <Menu trigger={trigger} align="start">
      {isFolder(path) && (
        <>
          <MenuItem icon={FilePlus} onSelect={() => onCommand('create')}>
            New file here
          </MenuItem>
          <MenuItem icon={Upload} onSelect={() => onCommand('upload')}>
            Upload here
          </MenuItem>
        </>
      )}
      {status && status !== 'added' && (
        <MenuItem icon={Undo2} onSelect={() => onCommand('discard')}>
          {status === 'deleted' ? 'Restore' : 'Discard changes'}
        </MenuItem>
      )}
      {status !== 'deleted' && (
        <>
          <MenuItem icon={FolderInput} onSelect={() => onCommand('move')}>
            Move or rename
          </MenuItem>
          <MenuItem danger icon={Trash2} onSelect={() => onCommand('delete')}>
            Delete
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
