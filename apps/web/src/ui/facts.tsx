import type { ReactNode } from 'react';

export interface Fact {
  label: string;
  value: ReactNode;
  note?: ReactNode;
}

/** The few figures that a page is about, large, in one row. */
export function KeyFigures({ figures }: { figures: readonly Fact[] }): ReactNode {
  return (
    <dl className="flex flex-wrap gap-px overflow-clip rounded-lg border bg-line">
      {figures.map(({ label, value, note }) => (
        <div key={label} className="min-w-0 flex-1 basis-40 bg-surface px-4 py-3">
          <dt className="text-xs font-medium text-muted">{label}</dt>
          <dd className="mt-0.5 text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
          {note && <dd className="text-xs text-muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** Labelled values, one to a line. */
export function FactList({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className="flex flex-col gap-1.5">
      {facts.map(({ label, value }) => (
        <div key={label} className="flex justify-between gap-4">
          <dt className="text-muted">{label}</dt>
          <dd className="min-w-0 text-right tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
