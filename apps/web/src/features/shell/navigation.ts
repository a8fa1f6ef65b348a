import { Columns3, Inbox, Layers, Library, ListChecks, Users, Workflow, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { UnreadCount } from '@/features/inbox/unread-count';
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
  { label: 'Runs', icon: ListChecks, href: routes.runs },
  { label: 'Batches', icon: Layers, href: routes.batches },
  { label: 'Comparisons', icon: Columns3, href: routes.comparisons },
  { label: 'Inbox', icon: Inbox, href: routes.inbox, Indicator: UnreadCount },
  { label: 'Team', icon: Users, href: routes.settings },
];
