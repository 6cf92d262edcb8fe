import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import {
  Banner,
  ConfirmDialog,
  countOf,
  Field,
  FileDrop,
  FormDialog,
  Input,
} from '@/components/ui';
import type { PickedFile } from '@/components/ui';
import type { SourceFile } from '@/core/model';
import { LARGEST_FILE } from '@/core/read/limits';
import { isAuthoredFile } from '@/core/repository';
import { decodeText } from '@/core/text';
import { useSession } from '../page/session';
import { creating, deleting, moving, pathAfterMove, uploading } from './operations';

export interface FileCommand {
  action: 'create' | 'move' | 'delete' | 'discard' | 'upload';
  /** The file or folder that it is about; empty for the root. */
  target: string;
}

interface FileDialogProps extends FileCommand {
  /** The file in the editor. */
  shown?: string;
  onOpen(file: string): void;
  onClose(): void;
}

export function FileDialog(props: FileDialogProps): ReactNode {
  const { action, target, onClose } = props;
  const { workspace } = useSession();
  if (action === 'create' || action === 'move') return <PathDialog {...props} />;
  if (action === 'upload') return <UploadDialog {...props} />;
  if (action === 'discard') {
    return (
      <ConfirmDialog
        open
        onOpenChange={onClose}
        title={`Discard the changes to ${target}?`}
        consequence="It goes back to how it was last committed."
        confirmLabel="Discard"
        onConfirm={() => workspace.discard([target])}
      />
    );
  }
  const changes = deleting(workspace.files(), target);
  return (
    <ConfirmDialog
      open
      onOpenChange={onClose}
      title={`Delete ${target}?`}
      consequence={`This removes ${countOf(changes.length, 'file')} and all that is defined there. Until you commit, what was committed before can be restored; uncommitted text cannot.`}
      confirmLabel="Delete"
      onConfirm={() => workspace.write(changes)}
    />
  );
}

function PathDialog({ action, target, shown, onOpen, onClose }: FileDialogProps): ReactNode {
  const { workspace } = useSession();
  const [typed, setTyped] = useState(target);
  const isNew = action === 'create';
  const apply = useMutation({
    async mutationFn(path: string) {
      const files = workspace.files();
      workspace.write(isNew ? creating(files, path) : moving(files, target, path));
      onClose();
      if (isNew) onOpen(path);
      else if (shown) onOpen(pathAfterMove(shown, target, path));
    },
  });
  return (
    <FormDialog
      title={isNew ? 'New file' : `Move or rename ${target}`}
      submitLabel={isNew ? 'Create' : 'Move'}
      mutation={apply}
      onSubmit={() => apply.mutate(typed.trim())}
      onClose={onClose}
    >
      <Field label="Path" hint="A file ends in .yaml or .tql. A slash makes a folder.">
        <Input
          placeholder="sales/order.yaml"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
    </FormDialog>
  );
}

async function readPicked({ path, file }: PickedFile): Promise<SourceFile> {
  if (file.size > LARGEST_FILE)
    throw new Error(`\`${path}\` is larger than ${LARGEST_FILE / 1e6} MB.`);
  return { path, text: decodeText(new Uint8Array(await file.arrayBuffer())) };
}

function UploadDialog({ target, onOpen, onClose }: FileDialogProps): ReactNode {
  const { workspace } = useSession();
  const [picked, setPicked] = useState<PickedFile[]>([]);
  const replaced = picked.filter(({ path }) => workspace.read(path) !== undefined);
  const apply = useMutation({
    async mutationFn() {
      if (!picked[0]) throw new Error('Choose the files to upload.');
      const uploaded = await Promise.all(picked.map(readPicked));
      workspace.write(uploading(workspace.files(), uploaded));
      onClose();
      onOpen(picked[0].path);
    },
  });
  return (
    <FormDialog
      title={`Upload files${target && ` to ${target}`}`}
      submitLabel="Upload"
      mutation={apply}
      onSubmit={() => apply.mutate()}
      onClose={onClose}
    >
      <FileDrop
        label="Schema files"
        accept={['.yaml', '.yml', '.tql', '.gql']}
        onFiles={(files) =>
          setPicked(
            files
              .map(({ path, file }) => ({ path: target + path, file }))
              .filter(({ path }) => isAuthoredFile(path)),
          )
        }
      />
      {picked.length > 0 && (
        <Banner tone={replaced.length > 0 ? 'warning' : 'neutral'}>
          {countOf(picked.length, 'file')} chosen.
          {replaced.length > 0 &&
            ` ${countOf(replaced.length, 'file')} of the same name will be replaced.`}
        </Banner>
      )}
    </FormDialog>
  );
}
