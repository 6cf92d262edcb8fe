'use client';

import { FileCode, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { StartNotes } from '@/components/editor/authoring/start-notes';
import { Card, countOf, FileDrop, IconButton, toastError } from '@/components/ui';
import type { PickedFile } from '@/components/ui';
import type { SourceFile } from '@/core/model';
import { isSchemaFile, languageOf } from '@/core/read/paths';
import { decodeText } from '@/core/text';

const MOST_LISTED = 8;

interface SchemaUploadProps {
  files: SourceFile[];
  onChange(files: SourceFile[]): void;
}

async function readPicked({ path, file }: PickedFile): Promise<SourceFile> {
  return { path, text: decodeText(new Uint8Array(await file.arrayBuffer())) };
}

export function SchemaUpload({ files, onChange }: SchemaUploadProps): ReactNode {
  const [notes, setNotes] = useState(new Map<SourceFile, string[]>());

  async function startFrom(picked: PickedFile[]): Promise<SourceFile[]> {
    const { startSchemas } = await import('@/core/starter');
    const started = startSchemas(await Promise.all(picked.map(readPicked)), files);
    setNotes(new Map([...notes, ...started.map(({ file, notes }) => [file, notes] as const)]));
    return started.map(({ file }) => file);
  }

  /** Beside schema files, a CSV file is their data. */
  async function add(picked: PickedFile[]): Promise<void> {
    const schemas = picked.filter(({ path }) => isSchemaFile(path));
    const read = await (schemas.length > 0
      ? Promise.all(schemas.map(readPicked))
      : startFrom(picked.filter(({ path }) => !languageOf(path))));
    onChange([...new Map([...files, ...read].map((file) => [file.path, file])).values()]);
  }
  return (
    <div className="space-y-2">
      <FileDrop
        label="Schema files"
        accept={['.yaml', '.yml', '.tql', '.gql', '.csv', '.tsv', '.ttl']}
        onFiles={(picked) => void add(picked).catch(toastError)}
      />
      {files.length > 0 && (
        <Card flush className="divide-y">
          {files.slice(0, MOST_LISTED).map((file) => (
            <div key={file.path} className="flex items-center gap-2 py-0.5 pr-1 pl-3">
              <FileCode className="text-muted" />
              <span className="flex-1 truncate font-mono text-xs">{file.path}</span>
              <IconButton
                type="button"
                size="sm"
                icon={X}
                label={`Leave out ${file.path}`}
                onClick={() => onChange(files.filter((other) => other !== file))}
              />
            </div>
          ))}
          {files.length > MOST_LISTED && (
            <p className="px-3 py-1.5 text-muted">
              and {countOf(files.length - MOST_LISTED, 'more file')}
            </p>
          )}
        </Card>
      )}
      {files.map(
        (file) =>
          notes.has(file) && (
            <StartNotes key={file.path} path={file.path} notes={notes.get(file)!} />
          ),
      )}
    </div>
  );
}
