'use client';

import { useApolloClient, useQuery } from '@apollo/client/react';
import { useParams, usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountCard } from '@/features/accounts/account-card';
import { enterAt } from '@/features/accounts/auth-api';
import { SignUpForm } from '@/features/accounts/sign-up-form';
import { useSignOut } from '@/features/accounts/use-sign-out';
import { SESSION } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button, ButtonLink } from '@/ui/button';
import { Link } from '@/ui/link';
import { ErrorList } from '@/ui/notice';
import { QueryState } from '@/ui/states';
import { ROLES } from './roles';

const INVITATION = graphql(`
  query Invitation($token: String!) {
    viewer {
      id
      email
    }
    invitation(token: $token) {
      teamName
      inviterName
      role
      state
    }
  }
`);

const ACCEPT = graphql(`
  mutation AcceptInvitation($input: AcceptInvitationInput!) {
    acceptInvitation(input: $input) {
      team {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const CLOSED = {
  ACCEPTED: 'This invitation has been used',
  WITHDRAWN: 'This invitation was withdrawn',
  EXPIRED: 'This invitation has expired',
  UNKNOWN: 'This invitation is not known',
};

export function InvitationPage(): ReactNode {
  const { token } = useParams<{ token: string }>();
  const here = usePathname();
  const client = useApolloClient();
  const query = useQuery(INVITATION, { variables: { token } });
  const accept = useCommand(ACCEPT);
  const signOut = useSignOut(here);

  if (!query.data)
    return (
      <AccountCard title="Invitation">
        <QueryState query={query} rows={3} />
      </AccountCard>
    );
  const { viewer, invitation } = query.data;
  if (invitation?.state !== 'OPEN') {
    return (
      <AccountCard
        title={CLOSED[invitation?.state ?? 'UNKNOWN']}
        description="A link lets one person in, for a limited time. Ask the team’s owner for a new one."
      >
        <ButtonLink href="/">Go to Redoubt</ButtonLink>
      </AccountCard>
    );
  }

  const join = async (): Promise<void> => {
    const team = (await accept.send({ token }))?.team;
    if (team) enterAt(routes.scenarios(team.id));
  };
  // Signing up with the token has joined the team already. It is older than the person's own, so it comes first.
  const enterJoinedTeam = async (): Promise<void> => {
    const { data } = await client.query({ query: SESSION, fetchPolicy: 'no-cache' });
    const team = data?.viewer?.teams.find(({ name }) => name === invitation.teamName);
    enterAt(team ? routes.scenarios(team.id) : '/');
  };
  const role = ROLES[invitation.role];
  const footer = viewer ? (
    <>
      Signed in as {viewer.email}.{' '}
      <button type="button" className="link" onClick={signOut}>
        Sign out
      </button>
    </>
  ) : (
    <>
      Have an account?{' '}
      <Link className="link" href={routes.signIn(here)}>
        Sign in
      </Link>
    </>
  );
  return (
    <AccountCard
      title={`Join ${invitation.teamName}`}
      description={`${invitation.inviterName} invites you as ${role.label.toLowerCase()}, who ${role.may.toLowerCase()}`}
      footer={footer}
    >
      <ErrorList errors={accept.errors} />
      {viewer ? (
        <Button variant="primary" busy={accept.busy} onClick={join}>
          Join the team
        </Button>
      ) : (
        <SignUpForm submitLabel="Sign up and join" invitationToken={token} onSignedUp={enterJoinedTeam} />
      )}
    </AccountCard>
  );
}
