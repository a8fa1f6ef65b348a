import type { StopReason } from '@redoubt/solver';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { capitalise } from '@/lib/words';
import { Notice } from '@/ui/notice';
import { LoadingState } from '@/ui/states';
import { TIME_LIMIT_MS, type Computation } from './use-computation';

interface ComputedProps<Value> {
  computation: Computation<Value>;
  children: (value: Value) => ReactNode;
}

/** A computation's answer, or that it is on its way, failed or was cut short. */
export function Computed<Value extends { stopReason: StopReason }>({
  computation: { value, error, busy },
  children,
}: ComputedProps<Value>): ReactNode {
  if (error) return <Notice tone="bad">{capitalise(error)}</Notice>;
  if (!value) return <LoadingState />;
  return (
    <div aria-busy={busy} className={clsx('space-y-4 transition-opacity', busy && 'opacity-50 delay-200')}>
      {value.stopReason !== 'finished' && (
        <Notice tone="warn">
          This stopped at its {value.stopReason}
          {value.stopReason === 'time limit' && ` of ${TIME_LIMIT_MS / 1000} s`}, so it shows only what was
          done by then.
        </Notice>
      )}
      {children(value)}
    </div>
  );
}
