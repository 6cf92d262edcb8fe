import type { Metadata } from 'next';

export { SpaceAuditPage as default } from '@/components/settings/audit-log';

export const metadata: Metadata = { title: 'Audit log' };
