import { clsx } from 'clsx';
import { CircleCheck, CirclePlus, Equal, TriangleAlert } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { TONE_SURFACE, TONE_TEXT } from './tone';
import type { Tone } from './tone';

interface BadgeProps extends ComponentProps<'span'> {
  tone?: Tone;
  icon?: LucideIcon;
}

export function Badge({
  tone = 'neutral',
  icon: Icon,
  className,
  children,
  ...rest
}: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 shrink-0 items-center gap-1 rounded-full border px-2 align-middle text-xs font-medium whitespace-nowrap',
        TONE_SURFACE[tone],
        TONE_TEXT[tone],
        className,
      )}
      {...rest}
    >
      {Icon && <Icon className="size-3" />}
      {children}
    </span>
  );
}

export const CLASS_LOOKS = {
  NONE: { label: 'No change', tone: 'neutral', icon: Equal },
  ADDITIVE: { label: 'Additive', tone: 'success', icon: CirclePlus },
  NON_BREAKING: { label: 'Non-breaking', tone: 'info', icon: CircleCheck },
  BREAKING: { label: 'Breaking', tone: 'danger', icon: TriangleAlert },
} satisfies Record<string, { label: string; tone: Tone; icon: LucideIcon }>;

interface ClassBadgeProps {
  value: keyof typeof CLASS_LOOKS;
  className?: string;
}

/** A change class, told by word and icon as well as by colour. */
export function ClassBadge({ value, className }: ClassBadgeProps): ReactNode {
  const { label, tone, icon } = CLASS_LOOKS[value];
  return (
    <Badge tone={tone} icon={icon} className={className}>
      {label}
    </Badge>
  );
}
