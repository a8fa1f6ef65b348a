'use client';

import { useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { AccountCard } from '@/features/accounts/account-card';
import { useSignOut } from '@/features/accounts/use-sign-out';
import { CreateTeamDialog } from '@/features/teams/create-team-dialog';
import { routes } from '@/lib/routes';
import { Button } from '@/ui/button';
import { QueryState } from '@/ui/states';
import { lastTeam } from './last-team';
import { SESSION } from './session';

/** Sends a person on to the team that they last used, or to sign in. */
export function HomePage(): ReactNode {
  const router = useRouter();
  const query = useQuery(SESSION, { fetchPolicy: 'network-only' });
  const viewer = query.data?.viewer;
  const [creating, setCreating] = useState(false);
  const signOut = useSignOut();

  useEffect(() => {
    const team = viewer && lastTeam(viewer);
    if (viewer === null) router.replace(routes.signIn());
    else if (team) router.replace(routes.scenarios(team.id));
  }, [viewer, router]);

  if (viewer?.teams.length !== 0) {
    return (
      <main className="mx-auto max-w-xl pt-[15dvh]">
        <QueryState query={query} />
      </main>
    );
  }
  return (
    <AccountCard
      title="You are in no team"
      description="Make one of your own, or ask a team’s owner for an invitation link."
    >
      <Button variant="primary" onClick={() => setCreating(true)}>
        New team
      </Button>
      <Button onClick={signOut}>Sign out</Button>
      {creating && <CreateTeamDialog onClose={() => setCreating(false)} />}
    </AccountCard>
  );
}
