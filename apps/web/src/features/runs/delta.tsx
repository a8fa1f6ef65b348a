import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatSigned } from './wording';

interface DeltaProps {
  change: number;
  /** Which way is the good one. Without it, the change is shown and not judged. */
  better?: 'less' | 'more';
  format?: (size: number) => string;
  children?: ReactNode;
}

/** A signed difference from a baseline. */
export function Delta({ change, better, format, children }: DeltaProps): ReactNode {
  const verdict = better && change !== 0 && (change < 0 === (better === 'less') ? 'better' : 'worse');
  return (
    <span
      className={clsx(
        'text-xs font-normal whitespace-nowrap tabular-nums',
        verdict === 'better' ? 'text-good' : verdict === 'worse' ? 'text-bad' : 'text-muted',
      )}
    >
      {formatSigned(change, format)}
      {children}
      {verdict && <span className="sr-only"> {verdict}</span>}
    </span>
  );
}
