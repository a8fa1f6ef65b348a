import { Library, Users, Workflow, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { routes } from '@/lib/routes';

export interface NavigationItem {
  label: string;
  icon: LucideIcon;
  href: (teamId: string) => string;
  /** Drawn at the end of the line, such as a count of unread things. */
  Indicator?: ComponentType;
}

export const NAVIGATION: NavigationItem[] = [
  { label: 'Scenarios', icon: Workflow, href: routes.scenarios },
  { label: 'Catalogs', icon: Library, href: routes.catalogs },
  { label: 'Team', icon: Users, href: routes.settings },
];
