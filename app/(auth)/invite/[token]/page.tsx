import type { Metadata } from 'next';

export { InvitationPage as default } from '@/components/auth';

export const metadata: Metadata = { title: 'Invitation' };
