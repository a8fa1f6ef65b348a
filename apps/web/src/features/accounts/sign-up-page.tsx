'use client';

import { useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { SESSION } from '@/features/shell/session';
import { routes } from '@/lib/routes';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/notice';
import { AccountCard } from './account-card';
import { enterAt } from './auth-api';
import { SignUpForm } from './sign-up-form';

export function SignUpPage(): ReactNode {
  const next = useSearchParams().get('next');
  const closed = useQuery(SESSION).data?.instance.signUpOpen === false;
  const footer = (
    <>
      Have an account?{' '}
      <Link className="link" href={routes.signIn(next)}>
        Sign in
      </Link>
    </>
  );
  return (
    <AccountCard
      title="Create an account"
      description={!closed && 'You start in a team of your own, with published systems to try.'}
      footer={footer}
    >
      {closed ? (
        <Notice>Sign-up here is by invitation only. Ask a team’s owner for a link.</Notice>
      ) : (
        <SignUpForm submitLabel="Sign up" onSignedUp={() => enterAt(next)} />
      )}
    </AccountCard>
  );
}
