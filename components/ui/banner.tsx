import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from './format';
import { CodeText } from './text';
import { TONE_SURFACE, TONE_TEXT } from './tone';
import type { Tone } from './tone';

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface BannerProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: ReactNode;
  action?: ReactNode;
  /** Runs from edge to edge, under a bar. */
  flush?: boolean;
  className?: string;
  children?: ReactNode;
}

export function Banner(props: BannerProps): ReactNode {
  const { tone = 'info', icon: Icon = ICONS[tone], title, action, flush, children } = props;
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx(
        'flex flex-wrap items-center gap-x-4 gap-y-2 py-2',
        flush ? 'border-b px-4' : 'rounded-lg border px-3',
        TONE_SURFACE[tone],
        props.className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2">
        <Icon className={clsx('mt-0.5', TONE_TEXT[tone])} />
        <div className="min-w-0 flex-1 wrap-anywhere">
          {title && <p className="font-medium">{title}</p>}
          {children}
        </div>
      </div>
      {action}
    </div>
  );
}

/** Why a form or mutation was refused; nothing while there is no error. */
export function FormError({ error }: { error: unknown }): ReactNode {
  if (!error) return null;
  return (
    <Banner tone="danger">
      <span className="whitespace-pre-line">
        <CodeText>{messageOf(error)}</CodeText>
      </span>
    </Banner>
  );
}
