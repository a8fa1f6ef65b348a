import clsx from 'clsx';
import type { ReactNode } from 'react';

const tones = { accent: 'bg-accent', warn: 'bg-warn', bad: 'bg-bad' };

interface MeterProps {
  /** From 0 to 1. */
  share: number;
  tone?: keyof typeof tones;
  className?: string;
}

/** A share as a bar. Its figure always stands beside it, so it is hidden from screen readers. */
export function Meter({ share, tone = 'accent', className = 'w-full' }: MeterProps): ReactNode {
  return (
    <span aria-hidden className={clsx('inline-block h-1.5 overflow-clip rounded-full bg-line', className)}>
      <span className={clsx('block h-full', tones[tone])} style={{ width: `${100 * Math.min(1, share)}%` }} />
    </span>
  );
}
