import type { ReactNode } from 'react';
import { TextField } from '@/ui/field';
import { LEAST_PASSWORD_LENGTH } from './auth-api';

export function EmailField(): ReactNode {
  return <TextField label="E-mail address" name="email" type="email" autoComplete="email" required />;
}

export function NewPasswordField({ label }: { label: string }): ReactNode {
  return (
    <TextField
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      required
      minLength={LEAST_PASSWORD_LENGTH}
      hint={`At least ${LEAST_PASSWORD_LENGTH} characters.`}
    />
  );
}
