import type { Metadata } from 'next';

export { WebhookHostsPage as default } from '@/components/settings/webhook-hosts-page';

export const metadata: Metadata = { title: 'Webhook hosts' };
