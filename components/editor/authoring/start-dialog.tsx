'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button, CodeBlock, Dialog, FileDrop, FormError, Spinner } from '@/components/ui';
import type { PickedFile } from '@/components/ui';
import type { SourceFile } from '@/core/model';
import { decodeText } from '@/core/text';
import { useSession } from '../page/session';
import { StartNotes } from './start-notes';

interface StartDialogProps {
  onAdd(file: SourceFile): void;
  onClose(): void;
}

const LARGEST_BYTES = 200_000_000;
const PREVIEW_CHARACTERS = 20_000;

/** Shows the YAML that a CSV or Turtle file comes to, and what is lost, before anything is added. */
export function StartDialog({ onAdd, onClose }: StartDialogProps): ReactNode {
  const { language } = useSession();
  const reading = useMutation({
    async mutationFn({ file }: PickedFile) {
      if (file.size > LARGEST_BYTES)
        throw new Error(
          `${file.name} is over ${LARGEST_BYTES / 1e6} MB. Its first rows are enough.`,
        );
      return language.call('startFrom', {
        path: file.name,
        text: decodeText(new Uint8Array(await file.arrayBuffer())),
      });
    },
  });
  const started = reading.data;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      {started && (
        <Button variant="primary" onClick={() => onAdd(started.file)}>
          Add {started.file.path}
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      open
      size="lg"
      onOpenChange={onClose}
      title="Start from a file"
      description="A CSV file's columns become a type. A Turtle vocabulary (RDFS, OWL, SKOS) becomes types and links. The file stays on your computer."
      footer={footer}
    >
      {!started && (
        <FileDrop
          single
          label="CSV or Turtle file"
          accept={['.csv', '.tsv', '.ttl']}
          onFiles={([picked]) => reading.mutate(picked!)}
        />
      )}
      {reading.isPending && <Spinner label="Reading the file" />}
      <FormError error={reading.error} />
      {started && (
        <>
          <StartNotes path={started.file.path} notes={started.notes} />
          <CodeBlock className="max-h-80 shrink-0">
            {started.file.text.slice(0, PREVIEW_CHARACTERS)}
          </CodeBlock>
        </>
      )}
    </Dialog>
  );
}
