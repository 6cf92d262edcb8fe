import type { Metadata } from 'next';

export { StudioAuditPage as default } from '@/components/settings/audit-log';

export const metadata: Metadata = { title: 'Audit log' };
