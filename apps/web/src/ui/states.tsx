import { CircleAlert, FileQuestion, RotateCw, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFailure } from '@/lib/failure';
import { Button, ButtonLink } from './button';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-4 py-10 text-center">
      <span className="mb-3 grid size-10 place-items-center rounded-full bg-sunken text-muted">
        <Icon className="size-5" />
      </span>
      <p className="font-semibold">{title}</p>
      {children && <p className="mt-0.5 max-w-md text-muted">{children}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function LoadingState({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="flex flex-col gap-3 p-4 motion-safe:animate-pulse">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-5 rounded bg-line" style={{ width: `${[40, 92, 76, 84][row % 4]}%` }} />
      ))}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  const retry = (
    <Button icon={RotateCw} onClick={onRetry}>
      Try again
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState icon={CircleAlert} title="This could not be loaded" action={retry}>
        {describeFailure(error)}
      </EmptyState>
    </div>
  );
}

/** The API does not tell "gone" from "not yours", so neither does this. */
export function NotFoundState({ what }: { what: string }): ReactNode {
  return (
    <EmptyState
      icon={FileQuestion}
      title={`No such ${what}`}
      action={<ButtonLink href="/">Go to your scenarios</ButtonLink>}
    >
      The address may be wrong, or this {what} was deleted or is not yours to see.
    </EmptyState>
  );
}

export interface Pending {
  error?: unknown;
  refetch: () => Promise<unknown>;
}

/** What to show in place of a query's data while there is none: `if (!query.data) return <QueryState query={query} />`. */
export function QueryState({ query, rows }: { query: Pending; rows?: number }): ReactNode {
  if (!query.error) return <LoadingState rows={rows} />;
  // A second failure comes back as `query.error`.
  return <ErrorState error={query.error} onRetry={() => void query.refetch().catch(() => undefined)} />;
}
