'use client';

import { useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { textOf } from '@/lib/form';
import { routes } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { ButtonLink } from '@/ui/button';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/notice';
import { AccountCard, AccountForm } from './account-card';
import { postAuth } from './auth-api';
import { NewPasswordField } from './fields';

export function ResetPasswordPage(): ReactNode {
  const token = useSearchParams().get('token');
  const action = useAction();
  const [done, setDone] = useState(false);
  const reset = async (form: FormData): Promise<void> => {
    const body = { token, newPassword: textOf(form, 'password') };
    if (await action.run(() => postAuth('reset-password', body))) setDone(true);
  };

  if (done) {
    return (
      <AccountCard title="Your password is changed">
        <ButtonLink variant="primary" href={routes.signIn()}>
          Sign in
        </ButtonLink>
      </AccountCard>
    );
  }
  const footer = (
    <Link className="link" href="/forgot-password">
      Ask for a new link
    </Link>
  );
  return (
    <AccountCard title="Choose a new password" footer={footer}>
      {token ? (
        <AccountForm submitLabel="Set password" action={action} onSubmit={reset}>
          <NewPasswordField label="New password" />
        </AccountForm>
      ) : (
        <Notice tone="bad">This link is incomplete or has expired.</Notice>
      )}
    </AccountCard>
  );
}
