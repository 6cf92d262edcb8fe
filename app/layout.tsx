import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { ApiProvider } from '@/components/api';
import { THEME_SCRIPT, UiProvider } from '@/components/ui';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'EOM Studio', template: '%s · EOM Studio' },
};

// Every page depends on who asks, so the build has nothing to render ahead.
export const dynamic = 'force-dynamic';

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }}
        />
      </head>
      <body>
        <ApiProvider>
          <UiProvider>{children}</UiProvider>
        </ApiProvider>
      </body>
    </html>
  );
}
