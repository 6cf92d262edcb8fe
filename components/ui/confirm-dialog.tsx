'use client';

import { useState } from 'react';
import type { ReactNode } from 'react';
import { FormError } from './banner';
import { Button } from './button';
import { Input } from './controls';
import { Dialog } from './dialog';
import { Field } from './field';
import { Code } from './text';

interface ConfirmDialogProps {
  open: boolean;
  onOpenChange(open: boolean): void;
  title: ReactNode;
  /** What will happen, and whether it can be undone. */
  consequence: ReactNode;
  confirmLabel: string;
  variant?: 'danger' | 'primary' | 'success';
  /** Text that must be typed first, such as the name of what is deleted. */
  typeToConfirm?: string;
  disabled?: boolean;
  /** The dialog closes when this settles, or stays and shows the error that it throws. */
  onConfirm(): Promise<unknown> | void;
  children?: ReactNode;
}

export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  return props.open && <OpenConfirmDialog {...props} />;
}

function OpenConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { onOpenChange, typeToConfirm, variant = 'danger' } = props;
  const [typed, setTyped] = useState('');
  const [isPending, setPending] = useState(false);
  const [error, setError] = useState<unknown>();

  async function confirm(): Promise<void> {
    setPending(true);
    setError(undefined);
    try {
      await props.onConfirm();
      onOpenChange(false);
    } catch (thrown) {
      setError(thrown);
    } finally {
      setPending(false);
    }
  }

  const isHeld = props.disabled || (typeToConfirm !== undefined && typed !== typeToConfirm);
  const hasBody = Boolean(props.children || typeToConfirm || error);
  return (
    <Dialog
      open
      onOpenChange={onOpenChange}
      title={props.title}
      description={props.consequence}
      onSubmit={confirm}
      footer={
        <>
          <Button onClick={() => onOpenChange(false)}>Cancel</Button>
          <Button type="submit" variant={variant} loading={isPending} disabled={isHeld}>
            {props.confirmLabel}
          </Button>
        </>
      }
    >
      {hasBody && (
        <>
          {props.children}
          {typeToConfirm !== undefined && (
            <Field
              label={
                <>
                  Type <Code>{typeToConfirm}</Code> to confirm
                </>
              }
            >
              <Input
                value={typed}
                autoComplete="off"
                onChange={(event) => setTyped(event.target.value)}
              />
            </Field>
          )}
          <FormError error={error} />
        </>
      )}
    </Dialog>
  );
}
