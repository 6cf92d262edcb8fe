'use client';

import type { ReactNode } from 'react';
import { FormError } from './banner';
import { Button } from './button';
import { Dialog } from './dialog';

interface FormDialogProps {
  title: ReactNode;
  description?: ReactNode;
  submitLabel: string;
  /** What `onSubmit` starts. Its progress and its error are shown. */
  mutation: { isPending: boolean; error: unknown };
  onSubmit(): void;
  onClose(): void;
  children: ReactNode;
}

/** A dialog of fields. Render it only while it is open, so that it starts empty each time. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { submitLabel, mutation, onClose, children, ...dialog } = props;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" loading={mutation.isPending}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog open onOpenChange={onClose} footer={footer} {...dialog}>
      {children}
      <FormError error={mutation.error} />
    </Dialog>
  );
}
