import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { THEME_SCRIPT, UiProvider } from '@/components/ui';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'EOM Studio', template: '%s · EOM Studio' },
};

// Every page depends on who asks, so the build has nothing to render ahead.
export const dynamic = 'force-dynamic';

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <UiProvider>{children}</UiProvider>
      </body>
    </html>
  );
}
