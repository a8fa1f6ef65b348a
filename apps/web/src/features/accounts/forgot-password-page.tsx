'use client';

import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { SESSION } from '@/features/shell/session';
import { routes } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/notice';
import { QueryState } from '@/ui/states';
import { AccountCard, AccountForm } from './account-card';
import { postAuth } from './auth-api';
import { EmailField } from './fields';

function ResetRequest(): ReactNode {
  const query = useQuery(SESSION);
  const action = useAction();
  const [sent, setSent] = useState(false);
  const ask = async (form: FormData): Promise<void> => {
    if (await action.run(() => postAuth('request-password-reset', Object.fromEntries(form)))) setSent(true);
  };

  if (!query.data) return <QueryState query={query} rows={2} />;
  if (!query.data.instance.mailEnabled) {
    return (
      <Notice title="This server sends no e-mail">
        Ask the person who runs it to reset your password with{' '}
        <code className="whitespace-nowrap">redoubt reset-password</code>.
      </Notice>
    );
  }
  if (sent) return <Notice tone="good">If that address has an account, a link is on its way to it.</Notice>;
  return (
    <AccountForm submitLabel="Send a link" action={action} onSubmit={ask}>
      <EmailField />
    </AccountForm>
  );
}

export function ForgotPasswordPage(): ReactNode {
  return (
    <AccountCard
      title="Reset your password"
      footer={
        <Link className="link" href={routes.signIn()}>
          Back to signing in
        </Link>
      }
    >
      <ResetRequest />
    </AccountCard>
  );
}
