import type { Metadata } from 'next';

export { WebhooksPage as default } from '@/components/settings/webhooks-page';

export const metadata: Metadata = { title: 'Notifications' };
