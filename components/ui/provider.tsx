'use client';

import { Tooltip } from 'radix-ui';
import type { CSSProperties, ReactNode } from 'react';
import { Toaster } from 'sonner';
import { useTheme } from './theme';

const TOAST_STYLE = {
  fontFamily: 'inherit',
  '--normal-bg': 'var(--color-surface)',
  '--normal-border': 'var(--color-line)',
  '--normal-text': 'var(--color-fg)',
} as CSSProperties;

export function UiProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <Tooltip.Provider delayDuration={400}>
      {children}
      <Toaster theme={useTheme()} style={TOAST_STYLE} closeButton />
    </Tooltip.Provider>
  );
}
