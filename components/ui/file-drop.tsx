'use client';

import { clsx } from 'clsx';
import { FolderOpen, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import type { ChangeEvent, DragEvent, ReactNode } from 'react';
import { FormError } from './banner';
import { Button } from './button';
import { filesOfDrop, filesOfInput } from './picked-files';
import type { PickedFile } from './picked-files';

interface FileDropProps {
  /** The accessible name of the file input, such as "Schema files". */
  label: string;
  /** Extensions with their dot. Other files are left out. */
  accept?: string[];
  /** Takes one file, where the default is any number, or a folder. */
  single?: boolean;
  onFiles(files: PickedFile[]): void;
}

export function FileDrop({ label, accept, single = false, onFiles }: FileDropProps): ReactNode {
  const fileInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [error, setError] = useState<unknown>();

  function take(picked: PickedFile[]): void {
    const files = picked.filter(
      ({ path }) => accept?.some((ending) => path.toLowerCase().endsWith(ending)) ?? true,
    );
    if (files.length === 0) {
      setError(`No ${accept ? `${accept.join(', ')} ` : ''}file was found there.`);
    } else if (single && files.length > 1) {
      setError('Choose one file at a time.');
    } else {
      setError(undefined);
      onFiles(files);
    }
  }

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    if (target.files?.length) take(filesOfInput(target.files));
    // The same file may be chosen again after it has been corrected.
    target.value = '';
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    filesOfDrop(event.dataTransfer).then(take, setError);
  }

  return (
    <div className="space-y-2">
      <div
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={drop}
        className={clsx(
          'flex flex-col items-center gap-1 rounded-lg border border-dashed px-4 py-7 text-center',
          isOver ? 'border-accent bg-accent-soft' : 'border-line-strong bg-subtle',
        )}
      >
        <p className="font-medium">{single ? 'Drop a file here' : 'Drop files or a folder here'}</p>
        {accept && <p className="text-xs text-muted">{accept.join(', ')}</p>}
        <div className="mt-2 flex flex-wrap justify-center gap-2">
          <Button icon={Upload} onClick={() => fileInput.current?.click()}>
            {single ? 'Choose a file' : 'Choose files'}
          </Button>
          {!single && (
            <Button icon={FolderOpen} onClick={() => folderInput.current?.click()}>
              Choose a folder
            </Button>
          )}
        </div>
        <input
          ref={fileInput}
          hidden
          type="file"
          aria-label={label}
          multiple={!single}
          accept={accept?.join(',')}
          onChange={choose}
        />
        {!single && (
          <input
            ref={folderInput}
            hidden
            type="file"
            aria-label="Folder"
            onChange={choose}
            {...{ webkitdirectory: '' }}
          />
        )}
      </div>
      <FormError error={error} />
    </div>
  );
}
