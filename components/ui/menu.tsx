'use client';

import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { DropdownMenu, Popover as PopoverPrimitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

const PANEL =
  'z-50 max-h-(--radix-popper-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto rounded-lg border bg-surface shadow-overlay outline-none';
const ITEM =
  'flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 outline-none select-none data-disabled:cursor-not-allowed data-disabled:opacity-50 data-highlighted:bg-hover';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  align?: 'start' | 'center' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className={clsx(PANEL, 'min-w-48 p-1')}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  href?: string;
  /** With `href`: the browser saves the answer instead of showing it. */
  download?: boolean;
  onSelect?(): void;
  /** Given, true or false, for an item that is one of several choices. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { icon: Icon, href, download, onSelect, checked, danger, disabled, children } = props;
  const Anchor = download ? 'a' : Link;
  const content = (
    <>
      {Icon && <Icon className={clsx(!danger && 'text-muted')} />}
      <span className="min-w-0 flex-1 truncate">{children}</span>
      {checked && <Check className="text-accent" />}
    </>
  );
  return (
    <DropdownMenu.Item
      asChild
      onSelect={onSelect}
      disabled={disabled}
      className={clsx(ITEM, danger && 'text-danger')}
      {...(checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': checked })}
    >
      {href === undefined ? (
        <div>{content}</div>
      ) : (
        <Anchor href={href} download={download}>
          {content}
        </Anchor>
      )}
    </DropdownMenu.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Label className="px-2 py-1.5 text-xs text-muted">{children}</DropdownMenu.Label>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="-mx-1 my-1 h-px bg-line" />;
}

interface PopoverProps extends MenuProps {
  label: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  className?: string;
}

/** A panel of any content under its trigger. */
export function Popover(props: PopoverProps): ReactNode {
  return (
    <PopoverPrimitive.Root open={props.open} onOpenChange={props.onOpenChange}>
      <PopoverPrimitive.Trigger asChild>{props.trigger}</PopoverPrimitive.Trigger>
      <PopoverPrimitive.Portal>
        <PopoverPrimitive.Content
          aria-label={props.label}
          align={props.align ?? 'end'}
          sideOffset={6}
          collisionPadding={8}
          className={clsx(PANEL, props.className)}
        >
          {props.children}
        </PopoverPrimitive.Content>
      </PopoverPrimitive.Portal>
    </PopoverPrimitive.Root>
  );
}
