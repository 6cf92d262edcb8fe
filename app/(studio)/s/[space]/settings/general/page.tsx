import type { Metadata } from 'next';

export { GeneralPage as default } from '@/components/settings/general-page';

export const metadata: Metadata = { title: 'Settings' };
