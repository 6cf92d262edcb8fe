'use client';

import { useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from './button';
import type { ButtonProps } from './button';
import { ConfirmDialog } from './confirm-dialog';

type DialogProps = Omit<ComponentProps<typeof ConfirmDialog>, 'open' | 'onOpenChange'>;

/** A button, given as `button`, that asks before it acts. */
export function ConfirmButton({
  button,
  ...dialog
}: DialogProps & { button: ButtonProps }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="danger-outline" {...button} onClick={() => setOpen(true)} />
      <ConfirmDialog {...dialog} open={isOpen} onOpenChange={setOpen} />
    </>
  );
}
