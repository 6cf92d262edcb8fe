'use client';

import { clsx } from 'clsx';
import { useEffect, useReducer } from 'react';
import type { ReactNode } from 'react';
import { relativeTime } from './format';

interface RelativeTimeProps {
  date: Date | string | number;
  className?: string;
}

export function RelativeTime({ date, className }: RelativeTimeProps): ReactNode {
  const [, redraw] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(redraw, 60_000);
    return () => clearInterval(timer);
  }, []);

  const time = new Date(date);
  return (
    <time
      dateTime={time.toISOString()}
      title={time.toLocaleString()}
      className={clsx('whitespace-nowrap', className)}
    >
      {relativeTime(time.getTime(), Date.now())}
    </time>
  );
}
