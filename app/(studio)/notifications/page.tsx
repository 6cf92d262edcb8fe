import type { Metadata } from 'next';

export { NotificationsPage as default } from '@/components/shell';

export const metadata: Metadata = { title: 'Notifications' };
