'use client';

import { useQuery } from '@apollo/client/react';
import clsx from 'clsx';
import { Menu, X } from 'lucide-react';
import { useParams, usePathname, useRouter } from 'next/navigation';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { refusals } from '@/lib/refusals';
import { routes } from '@/lib/routes';
import { IconButton } from '@/ui/button';
import { NotFoundState, QueryState } from '@/ui/states';
import { rememberTeam } from './last-team';
import { LiveProvider, useLive } from './live';
import { SESSION, SessionContext } from './session';
import { AccountMenu, Navigation, TeamSwitcher } from './sidebar';

function Frame({ refetch, children }: { refetch: () => Promise<unknown>; children: ReactNode }): ReactNode {
  const pathname = usePathname();
  // On a narrow screen the navigation folds away, and again after each step to another page.
  const [openAt, setOpenAt] = useState<string>();
  if (openAt && openAt !== pathname) setOpenAt(undefined);
  const open = openAt === pathname;
  useLive(['TEAM'], refetch);
  // The live stream outlasts a cookie that has expired or been cleared, so it cannot be the one to tell.
  useEffect(() => {
    const listening = refusals.subscribe((name) => name === 'Session' || refetch().catch(() => undefined));
    return () => listening.unsubscribe();
  }, [refetch]);
  return (
    <div className="min-h-dvh md:grid md:grid-cols-[13rem_minmax(0,1fr)] print:block">
      <header className="bg-surface max-md:border-b md:border-r print:hidden">
        <div className="flex flex-col gap-2 p-2 md:sticky md:top-0 md:h-dvh">
          <a
            href="#content"
            className="sr-only rounded-md bg-accent font-medium text-on-accent focus:not-sr-only focus:p-2"
          >
            Skip to the content
          </a>
          <div className="flex items-center gap-2">
            <TeamSwitcher />
            <IconButton
              icon={open ? X : Menu}
              label="Navigation"
              aria-expanded={open}
              className="md:hidden"
              onClick={() => setOpenAt(open ? undefined : pathname)}
            />
          </div>
          <div className={clsx('flex flex-1 flex-col justify-between gap-2', !open && 'max-md:hidden')}>
            <Navigation />
            <AccountMenu />
          </div>
        </div>
      </header>
      <main
        id="content"
        tabIndex={-1}
        className="mx-auto w-full max-w-[100rem] min-w-0 p-3 outline-none sm:px-6 sm:py-5 print:p-0"
      >
        {children}
      </main>
    </div>
  );
}

/** Everything around a team's pages. They are drawn only once it is known who is asking. */
export function TeamShell({ children }: { children: ReactNode }): ReactNode {
  const { teamId } = useParams<{ teamId: string }>();
  const router = useRouter();
  const query = useQuery(SESSION);
  const data = query.data ?? query.previousData;
  const session = useMemo(() => {
    const team = data?.viewer?.teams.find(({ id }) => id === teamId);
    return data?.viewer && team && { viewer: data.viewer, team, instance: data.instance };
  }, [data, teamId]);

  const signedOut = data?.viewer === null;
  useEffect(() => {
    if (signedOut) router.replace(routes.signIn(location.pathname + location.search));
    else if (session) rememberTeam(session.viewer, session.team.id);
  }, [signedOut, session, router]);

  if (!session) {
    const waiting = !data || signedOut || query.loading;
    return (
      <main className="mx-auto max-w-xl pt-[15dvh]">
        {waiting ? <QueryState query={query} /> : <NotFoundState what="team" />}
      </main>
    );
  }
  return (
    <SessionContext value={session}>
      <LiveProvider key={teamId} teamId={teamId}>
        <Frame refetch={query.refetch}>{children}</Frame>
      </LiveProvider>
    </SessionContext>
  );
}
