'use client';

import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useRef } from 'react';
import type { ReactNode } from 'react';

const WIDTHS = { sm: 'max-w-md', md: 'max-w-lg', lg: 'max-w-3xl', xl: 'max-w-6xl' };

export interface DialogProps {
  open: boolean;
  onOpenChange(open: boolean): void;
  title: ReactNode;
  description?: ReactNode;
  size?: keyof typeof WIDTHS;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** Makes the body and footer one form: Enter, or a `type="submit"` button, calls it. */
  onSubmit?(): void;
  children?: ReactNode;
}

export function Dialog(props: DialogProps): ReactNode {
  const { open, onOpenChange, title, description, size = 'md', footer, onSubmit, children } = props;
  // Radix returns the focus only to a trigger of its own, and these dialogs are opened by state.
  const opener = useRef<Element | null>(null);
  const body = (
    <>
      {children && <div className="flex flex-col gap-4 overflow-y-auto px-5 py-3">{children}</div>}
      <div className={clsx('flex flex-wrap justify-end gap-2 px-5', footer ? 'py-4' : 'py-1')}>
        {footer}
      </div>
    </>
  );
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-black/45" />
        <Primitive.Content
          {...(description ? {} : { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          className={clsx(
            'fixed inset-x-3 top-[10dvh] z-40 mx-auto flex max-h-[82dvh] flex-col rounded-xl border bg-surface shadow-overlay outline-none',
            WIDTHS[size],
          )}
        >
          <div className="space-y-1 pt-4 pr-12 pb-1 pl-5 wrap-anywhere">
            <Primitive.Title className="text-base font-semibold">{title}</Primitive.Title>
            {description && (
              <Primitive.Description asChild>
                <div className="text-muted">{description}</div>
              </Primitive.Description>
            )}
          </div>
          {onSubmit ? (
            <form
              className="contents"
              onSubmit={(event) => {
                event.preventDefault();
                event.stopPropagation();
                onSubmit();
              }}
            >
              {body}
            </form>
          ) : (
            body
          )}
          <Primitive.Close
            aria-label="Close"
            className="absolute top-3.5 right-3.5 rounded-md p-1.5 text-muted hover:bg-hover"
          >
            <X />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
