import type { Metadata } from 'next';

export { ExplorePage as default } from '@/components/explore/explore-page';

export const metadata: Metadata = { title: 'Explore' };
