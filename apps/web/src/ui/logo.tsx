import type { ReactNode } from 'react';

/** Two units in parallel: the smallest redundant system. */
export function Logo({ size = 24 }: { size?: number }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" width={size} height={size} aria-hidden className="shrink-0">
      <rect width="24" height="24" rx="5" className="fill-accent" />
      <path
        d="M3 12h3m12 0h3M9 8H6v8h3m6-8h3v8h-3"
        strokeWidth="1.5"
        className="fill-none stroke-on-accent"
      />
      <path d="M9 5.5h6v5H9zm0 8h6v5H9z" className="fill-on-accent" />
    </svg>
  );
}
