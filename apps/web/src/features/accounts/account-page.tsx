'use client';

import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { SESSION, useSession } from '@/features/shell/session';
import { textOf } from '@/lib/form';
import { useAction } from '@/lib/use-action';
import { TextField } from '@/ui/field';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { useToast } from '@/ui/toast';
import { AccountForm } from './account-card';
import { postAuth } from './auth-api';
import { NewPasswordField } from './fields';

export function AccountPage(): ReactNode {
  const { viewer } = useSession();
  const client = useApolloClient();
  const toast = useToast();
  const [renaming, changing] = [useAction(), useAction()];
  const [passwordChanges, setPasswordChanges] = useState(0);

  const rename = (form: FormData): unknown =>
    renaming.run(async () => {
      await postAuth('update-user', { name: textOf(form, 'name') });
      await client.refetchQueries({ include: [SESSION] });
      toast('Your name is changed.');
    });
  const changePassword = (form: FormData): unknown =>
    changing.run(async () => {
      await postAuth('change-password', {
        currentPassword: textOf(form, 'current'),
        newPassword: textOf(form, 'password'),
      });
      setPasswordChanges(passwordChanges + 1);
      toast('Your password is changed.');
    });

  return (
    <Page title="Your account">
      <div className="grid max-w-3xl items-start gap-4 lg:grid-cols-2">
        <Panel title="Profile" description="Your teammates see both.">
          <AccountForm submitLabel="Save name" action={renaming} onSubmit={rename}>
            <TextField label="Name" name="name" defaultValue={viewer.name} required maxLength={100} />
            <TextField label="E-mail address" value={viewer.email} disabled />
          </AccountForm>
        </Panel>
        <Panel title="Password" description="Changing it signs you out everywhere else.">
          <AccountForm
            key={passwordChanges}
            submitLabel="Change password"
            action={changing}
            onSubmit={changePassword}
          >
            <TextField
              label="Current password"
              name="current"
              type="password"
              autoComplete="current-password"
              required
            />
            <NewPasswordField label="New password" />
          </AccountForm>
        </Panel>
      </div>
    </Page>
  );
}
