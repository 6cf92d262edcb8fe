import type { Metadata } from 'next';

export { UsersPage as default } from '@/components/settings/users-page';

export const metadata: Metadata = { title: 'People' };
