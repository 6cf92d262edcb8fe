'use client';

import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { Tooltip } from './tooltip';

const VARIANTS = {
  primary: 'border-transparent bg-accent-solid text-white not-disabled:hover:brightness-90',
  secondary: 'border-line bg-surface text-fg shadow-xs not-disabled:hover:bg-hover',
  ghost: 'border-transparent text-muted not-disabled:hover:bg-hover not-disabled:hover:text-fg',
  success: 'border-transparent bg-success-solid text-white not-disabled:hover:brightness-90',
  danger: 'border-transparent bg-danger-solid text-white not-disabled:hover:brightness-90',
  'danger-outline': 'border-line bg-surface text-danger not-disabled:hover:bg-danger-soft',
};
const SIZES = { sm: 'h-7 gap-1 px-2 text-xs', md: 'h-8 gap-1.5 px-3 text-sm' };
const BASE =
  'inline-flex shrink-0 items-center justify-center rounded-md border font-medium whitespace-nowrap transition disabled:cursor-not-allowed disabled:opacity-50';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
  /** Shows a spinner and refuses clicks. */
  loading?: boolean;
  /** Makes it a link. */
  href?: string;
  /** With `href`: the browser saves the answer instead of showing it. */
  download?: string | boolean;
}

export function Button({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  loading = false,
  href,
  download,
  disabled,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const classes = clsx(BASE, VARIANTS[variant], SIZES[size], className);
  const content = (
    <>
      {loading ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </>
  );
  if (href !== undefined && !disabled) {
    const Anchor = download ? 'a' : Link;
    return (
      <Anchor href={href} download={download} className={classes} aria-label={rest['aria-label']}>
        {content}
      </Anchor>
    );
  }
  return (
    <button
      type="button"
      className={classes}
      disabled={disabled || loading}
      aria-busy={loading || undefined}
      {...rest}
    >
      {content}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  label: string;
  variant?: ButtonProps['variant'];
  size?: ButtonProps['size'];
}

export function IconButton({
  icon: Icon,
  label,
  variant = 'ghost',
  size = 'md',
  className,
  children,
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <Tooltip content={label}>
      <button
        type="button"
        aria-label={label}
        className={clsx(
          BASE,
          VARIANTS[variant],
          size === 'sm' ? 'size-7' : 'size-8',
          'aria-pressed:bg-accent-soft aria-pressed:text-accent',
          className,
        )}
        {...rest}
      >
        <Icon />
        {children}
      </button>
    </Tooltip>
  );
}
