'use client';

import type { ReactNode } from 'react';
import { useAction } from '@/lib/use-action';
import { TextField } from '@/ui/field';
import { AccountForm } from './account-card';
import { postAuth } from './auth-api';
import { EmailField, NewPasswordField } from './fields';

interface SignUpFormProps {
  submitLabel: string;
  invitationToken?: string;
  onSignedUp: () => Promise<void> | void;
}

export function SignUpForm({ submitLabel, invitationToken, onSignedUp }: SignUpFormProps): ReactNode {
  const action = useAction();
  const signUp = (form: FormData): unknown =>
    action.run(async () => {
      await postAuth('sign-up/email', { ...Object.fromEntries(form), invitationToken });
      await onSignedUp();
    });
  return (
    <AccountForm submitLabel={submitLabel} action={action} onSubmit={signUp}>
      <TextField label="Name" name="name" autoComplete="name" required maxLength={100} />
      <EmailField />
      <NewPasswordField label="Password" />
    </AccountForm>
  );
}
