'use client';

import clsx from 'clsx';
import { RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Action } from '@/lib/use-action';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { SelectField } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { Time } from '@/ui/time';
import type { RevisionLine } from './stale-guard';

interface RevisionHistoryProps {
  revisions: readonly RevisionLine[];
  latest: number;
  /** The foot of the list. */
  more: ReactNode;
  differences: (from: number, to: number) => ReactNode;
  /** Absent for people who cannot edit. */
  restore?: { action: Action; run: (revision: number) => Promise<unknown> };
  /** More that can be done with the revision on show. */
  actions?: (revision: number) => ReactNode;
}

/** The list of revisions, beside the differences between the chosen one and any other. */
export function RevisionHistory({
  revisions,
  latest,
  more,
  differences,
  restore,
  actions,
}: RevisionHistoryProps): ReactNode {
  const [chosen, setChosen] = useState<{ to?: number; from?: number }>({});
  const [restoring, setRestoring] = useState(false);
  const to = chosen.to ?? latest;
  const from = chosen.from ?? to - 1;
  const others = Array.from({ length: latest }, (_, index) => latest - index).filter(
    (number) => number !== to,
  );

  const confirmRestore = async (): Promise<void> => {
    if (!(await restore?.run(to))) return;
    setRestoring(false);
    setChosen({});
  };
  const tools = (
    <>
      {others.length > 0 && (
        <SelectField
          label="Compare with"
          hideLabel
          value={from}
          onChange={(event) => setChosen({ to, from: Number(event.target.value) })}
        >
          {from === 0 && <option value={0}>Compare with…</option>}
          {others.map((number) => (
            <option key={number} value={number}>
              Against revision {number}
            </option>
          ))}
        </SelectField>
      )}
      {actions?.(to)}
      {restore && to !== latest && (
        <Button icon={RotateCcw} onClick={() => setRestoring(true)}>
          Restore
        </Button>
      )}
    </>
  );

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)]">
      <Panel title="Revisions" flush>
        <div className="max-h-64 overflow-y-auto lg:max-h-[65dvh]">
          <ol className="divide-y">
            {revisions.map(({ number, note, author, createdAt }) => (
              <li key={number}>
                <button
                  type="button"
                  aria-pressed={number === to}
                  className={clsx(
                    'block w-full px-4 py-2 text-left -outline-offset-2',
                    number === to ? 'bg-accent-soft' : 'hover:bg-sunken',
                  )}
                  onClick={() => setChosen({ to: number })}
                >
                  <span className="flex items-center justify-between font-medium">
                    Revision {number} {number === latest && <Badge>Latest</Badge>}
                  </span>
                  {note && <span className="block">{note}</span>}
                  <span className="block text-xs text-muted">
                    {author.name} · <Time value={createdAt} />
                  </span>
                </button>
              </li>
            ))}
          </ol>
          {more}
        </div>
      </Panel>
      <Panel title={from > 0 ? `From revision ${from} to ${to}` : `Revision ${to}`} actions={tools}>
        {from > 0 ? (
          differences(from, to)
        ) : (
          <p className="py-6 text-center text-muted">
            This is the first revision. Each save adds another, and none ever changes.
          </p>
        )}
      </Panel>
      {restoring && restore && (
        <FormDialog
          title={`Restore revision ${to}?`}
          description={`It is saved again as revision ${latest + 1}. The revisions in between stay in the history.`}
          submitLabel="Restore"
          action={restore.action}
          onSubmit={confirmRestore}
          onClose={() => setRestoring(false)}
        />
      )}
    </div>
  );
}
