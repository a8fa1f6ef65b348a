'use client';

import clsx from 'clsx';
import { Braces, ChevronsUpDown, LogOut, Monitor, Moon, Plus, Sun, UserRound } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSignOut } from '@/features/accounts/use-sign-out';
import { CreateTeamDialog } from '@/features/teams/create-team-dialog';
import { ROLES } from '@/features/teams/roles';
import { routes } from '@/lib/routes';
import { Avatar } from '@/ui/avatar';
import { Link } from '@/ui/link';
import { Logo } from '@/ui/logo';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu';
import { chooseTheme, useThemeChoice } from '@/ui/theme';
import { NAVIGATION } from './navigation';
import { useSession } from './session';

const TRIGGER = 'flex w-full min-w-0 items-center gap-2 rounded-md px-2 py-1.5 text-left hover:bg-sunken';

export function TeamSwitcher(): ReactNode {
  const { viewer, team } = useSession();
  const router = useRouter();
  const [creating, setCreating] = useState(false);
  const trigger = (
    <button type="button" aria-label={`Switch team: ${team.name}`} className={TRIGGER}>
      <Logo size={28} />
      <span className="min-w-0 flex-1 leading-4">
        <span className="block truncate font-semibold">{team.name}</span>
        <span className="text-xs text-muted">{ROLES[team.viewerRole].label}</span>
      </span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger} align="start">
        <MenuLabel>Your teams</MenuLabel>
        {viewer.teams.map(({ id, name }) => (
          <MenuItem key={id} checked={id === team.id} onSelect={() => router.push(routes.scenarios(id))}>
            {name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Plus} onSelect={() => setCreating(true)}>
          New team
        </MenuItem>
      </Menu>
      {creating && <CreateTeamDialog onClose={() => setCreating(false)} />}
    </>
  );
}

export function Navigation(): ReactNode {
  const { team } = useSession();
  const pathname = usePathname();
  return (
    <nav aria-label="Main" className="flex flex-col gap-0.5">
      {NAVIGATION.map(({ label, icon: Icon, href, Indicator }) => {
        const current = pathname.startsWith(href(team.id));
        return (
          <Link
            key={label}
            href={href(team.id)}
            aria-current={current ? 'page' : undefined}
            className={clsx(
              'flex h-8 items-center gap-2.5 rounded-md px-2.5 font-medium',
              current ? 'bg-accent-soft text-accent' : 'text-muted hover:bg-sunken hover:text-ink',
            )}
          >
            <Icon />
            <span className="flex-1">{label}</span>
            {Indicator && <Indicator />}
          </Link>
        );
      })}
    </nav>
  );
}

const THEMES = [
  { choice: 'system', label: 'As the system', icon: Monitor },
  { choice: 'light', label: 'Light', icon: Sun },
  { choice: 'dark', label: 'Dark', icon: Moon },
] as const;

export function AccountMenu(): ReactNode {
  const { viewer, team } = useSession();
  const router = useRouter();
  const theme = useThemeChoice();
  const signOut = useSignOut();
  const trigger = (
    <button type="button" aria-label={`Account: ${viewer.name}`} className={TRIGGER}>
      <Avatar name={viewer.name} />
      <span className="flex-1 truncate font-medium">{viewer.name}</span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuLabel>{viewer.email}</MenuLabel>
      <MenuItem icon={UserRound} onSelect={() => router.push(routes.account(team.id))}>
        Your account
      </MenuItem>
      <MenuItem icon={Braces} onSelect={() => window.open(routes.apiExplorer(), '_blank')}>
        API explorer
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Colours</MenuLabel>
      {THEMES.map(({ choice, label, icon }) => (
        <MenuItem key={choice} icon={icon} checked={theme === choice} onSelect={() => chooseTheme(choice)}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={signOut}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
