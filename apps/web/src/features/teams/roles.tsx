import type { ReactNode } from 'react';
import type { Role } from '@/generated/graphql';

export const ROLES: Record<Role, { label: string; may: string }> = {
  OWNER: { label: 'Owner', may: 'Does everything, and manages members and sharing.' },
  EDITOR: { label: 'Editor', may: 'Changes catalogs and scenarios, and starts runs.' },
  VIEWER: { label: 'Viewer', may: 'Reads and comments.' },
};

export function RoleOptions(): ReactNode {
  return Object.entries(ROLES).map(([role, { label }]) => (
    <option key={role} value={role}>
      {label}
    </option>
  ));
}
