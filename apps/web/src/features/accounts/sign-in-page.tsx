'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { TextField } from '@/ui/field';
import { Link } from '@/ui/link';
import { AccountCard, AccountForm } from './account-card';
import { enterAt, postAuth } from './auth-api';
import { EmailField } from './fields';

export function SignInPage(): ReactNode {
  const next = useSearchParams().get('next');
  const action = useAction();
  const signIn = async (form: FormData): Promise<void> => {
    if (await action.run(() => postAuth('sign-in/email', Object.fromEntries(form)))) enterAt(next);
  };
  const footer = (
    <>
      New here?{' '}
      <Link className="link" href={routes.signUp(next)}>
        Create an account
      </Link>
    </>
  );
  return (
    <AccountCard title="Sign in" footer={footer}>
      <AccountForm submitLabel="Sign in" action={action} onSubmit={signIn}>
        <EmailField />
        <TextField
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </AccountForm>
      <Link className="link self-center text-xs" href="/forgot-password">
        Forgot your password?
      </Link>
    </AccountCard>
  );
}
