'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import type { Action } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Logo } from '@/ui/logo';
import { ErrorList } from '@/ui/notice';
import { useDocumentTitle } from '@/ui/page';

interface AccountCardProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of the pages that stand outside any team. */
export function AccountCard({ title, description, footer, children }: AccountCardProps): ReactNode {
  useDocumentTitle(title);
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-sm flex-col px-4 pt-[12dvh] pb-8">
      <div className="mb-6 flex flex-col items-center text-center">
        <Logo size={36} />
        <p className="mt-2 text-lg font-semibold tracking-tight">Redoubt</p>
        <p className="text-muted">Design plants that must keep running.</p>
      </div>
      <div className="flex flex-col gap-4 rounded-xl border bg-surface p-6">
        <div>
          <h1 className="text-base font-semibold">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </div>
      {footer && <p className="mt-4 text-center text-muted">{footer}</p>}
    </main>
  );
}

interface AccountFormProps {
  submitLabel: string;
  action: Action;
  onSubmit: (form: FormData) => void;
  children: ReactNode;
}

const never = () => (): void => undefined;

export function AccountForm({ submitLabel, action, onSubmit, children }: AccountFormProps): ReactNode {
  // Until the scripts have loaded, the browser would submit the form itself, and lose what was typed.
  const interactive = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <form
      method="post"
      className="flex flex-col gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(new FormData(event.currentTarget));
      }}
    >
      {children}
      <ErrorList errors={action.errors} />
      <Button type="submit" variant="primary" className="mt-1" busy={action.busy} disabled={!interactive}>
        {submitLabel}
      </Button>
    </form>
  );
}
