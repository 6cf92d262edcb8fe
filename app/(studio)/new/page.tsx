import type { Metadata } from 'next';

export { NewSpacePage as default } from '@/components/spaces/new-space-page';

export const metadata: Metadata = { title: 'New Space' };
