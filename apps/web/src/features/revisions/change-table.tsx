'use client';

import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { countOf } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import type { Change } from './changes';

const KINDS = {
  added: { label: 'Added', tone: 'good' },
  changed: { label: 'Changed', tone: 'warn' },
  removed: { label: 'Removed', tone: 'bad' },
} as const;

const PAGE = 100;

function ChangedFields({ kind, fields }: Change): ReactNode {
  if (kind !== 'changed') {
    return (
      <p className="text-muted">
        {fields.map(({ label, before, after }) => `${label} ${after ?? before}`).join(' · ')}
      </p>
    );
  }
  return fields.map(({ label, before, after }, index) => (
    <p key={index} className="tabular-nums">
      <span className="text-muted">{label}</span>{' '}
      <del className="rounded bg-bad-soft px-1 text-bad no-underline">{before ?? 'none'}</del>{' '}
      <ArrowRight className="inline size-3 text-muted" />
      <span className="sr-only">to</span>{' '}
      <ins className="rounded bg-good-soft px-1 text-good no-underline">{after ?? 'none'}</ins>
    </p>
  ));
}

/** Differences, one line for each thing that was added, changed or removed. */
export function ChangeTable({
  changes,
  label = 'Differences',
}: {
  changes: readonly Change[];
  label?: string;
}): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (changes.length === 0)
    return <p className="rounded-lg border px-3 py-4 text-center text-muted">No differences.</p>;
  return (
    <ul aria-label={label} className="@container divide-y rounded-lg border bg-surface">
      {changes.slice(0, shown).map((change, index) => (
        <li
          key={index}
          className="grid grid-cols-[4.5rem_minmax(0,1fr)] gap-x-3 gap-y-1 px-3 py-2 @xl:grid-cols-[4.5rem_minmax(0,2fr)_minmax(0,3fr)]"
        >
          <div>
            <Badge tone={KINDS[change.kind].tone}>{KINDS[change.kind].label}</Badge>
          </div>
          <p className="font-medium">{change.place.join(' › ') || 'General'}</p>
          <div className="col-start-2 flex flex-col gap-0.5 @xl:col-start-3">
            <ChangedFields {...change} />
          </div>
        </li>
      ))}
      {changes.length > shown && (
        <li className="p-1.5 text-center">
          <Button small variant="ghost" onClick={() => setShown(shown + 5 * PAGE)}>
            Show more of the other {countOf(changes.length - shown, 'difference')}
          </Button>
        </li>
      )}
    </ul>
  );
}
