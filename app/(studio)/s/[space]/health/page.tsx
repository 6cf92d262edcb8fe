import type { Metadata } from 'next';

export { HealthPage as default } from '@/components/health/health-page';

export const metadata: Metadata = { title: 'Health' };
