import type { Metadata } from 'next';

export { MembersPage as default } from '@/components/settings/members-page';

export const metadata: Metadata = { title: 'Members' };
