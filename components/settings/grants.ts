import type { ApiInputs } from '@/components/api';

export type GrantName = ApiInputs['members']['add']['role'];

export const GRANTS: Record<GrantName, { label: string; allows: string }> = {
  viewer: { label: 'Viewer', allows: 'Reads the schema and data, and comments.' },
  editor: { label: 'Editor', allows: 'Also commits, proposes, merges and writes data.' },
  steward: { label: 'Steward', allows: 'Also approves and rejects, and reads the audit log.' },
  architect: { label: 'Architect', allows: 'Also approves breaking changes, and rolls back.' },
  admin: { label: 'Admin', allows: 'Also manages members and settings.' },
  clearance: {
    label: 'Clearance',
    allows: 'Beside a role: sees values that are masked for others.',
  },
};
