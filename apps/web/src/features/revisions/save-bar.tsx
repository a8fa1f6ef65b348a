'use client';

import { CircleAlert } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Action } from '@/lib/use-action';
import { countOf } from '@/lib/words';
import { Button } from '@/ui/button';
import { Dialog, FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { ErrorList, Notice } from '@/ui/notice';
import { ChangeTable } from './change-table';
import type { Change } from './changes';
import type { Editing } from './use-editing';

const MOST_FAULTS_SHOWN = 50;

interface SaveBarProps<Fault> {
  faults: readonly Fault[];
  onReveal: (fault: Fault) => void;
  /** Worked out only when the person asks to see them. */
  changes?: () => Change[];
  editing: Pick<Editing<unknown>, 'note' | 'setNote' | 'unkept' | 'discard'>;
  action: Action;
  saveLabel?: string;
  onSave: () => void;
}

/** Stays at the foot of the window while there are unsaved changes. Ctrl + S saves. */
export function SaveBar<Fault extends { message: string }>(props: SaveBarProps<Fault>): ReactNode {
  const { editing, faults, changes, action, saveLabel = 'Save' } = props;
  const [dialog, setDialog] = useState<'changes' | 'discard'>();
  const [listFaults, setListFaults] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const close = (): void => setDialog(undefined);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]'))
      return;
    event.preventDefault();
    // Moving the focus ends an edit in a grid's cell, which belongs in this save.
    const button = form.current?.querySelector<HTMLElement>('[type=submit]');
    button?.focus();
    setTimeout(() => button?.click());
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);

  return (
    <section
      aria-label="Unsaved changes"
      data-save-bar
      className="sticky bottom-3 z-30 flex flex-col gap-2 rounded-lg border border-line-strong bg-surface p-2 shadow-raised print:hidden"
    >
      {listFaults && faults.length > 0 && (
        <ul aria-label="Faults" className="max-h-40 overflow-y-auto border-b pb-2">
          {faults.slice(0, MOST_FAULTS_SHOWN).map((fault, index) => (
            <li key={index}>
              <button
                type="button"
                className="w-full rounded px-2 py-1 text-left text-bad -outline-offset-2 hover:bg-bad-soft"
                onClick={() => props.onReveal(fault)}
              >
                {fault.message}
              </button>
            </li>
          ))}
        </ul>
      )}
      <ErrorList errors={action.errors.filter(({ code }) => code !== 'STALE')} />
      {editing.unkept && (
        <Notice tone="warn">
          The browser has no room to keep these changes through a reload. Save soon.
        </Notice>
      )}
      <form
        ref={form}
        className="flex flex-wrap items-center gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          if (faults.length === 0) return props.onSave();
          setListFaults(true);
          props.onReveal(faults[0]);
        }}
      >
        <p className="flex items-center gap-2 pl-1.5 font-medium before:size-2 before:rounded-full before:bg-warn">
          Unsaved changes
        </p>
        {changes && (
          <Button small variant="ghost" onClick={() => setDialog('changes')}>
            Review
          </Button>
        )}
        {faults.length > 0 && (
          <Button
            small
            variant="danger"
            icon={CircleAlert}
            aria-expanded={listFaults}
            onClick={() => setListFaults(!listFaults)}
          >
            {countOf(faults.length, 'fault')}
          </Button>
        )}
        <div className="flex flex-1 basis-80 justify-end gap-2">
          <TextField
            label="Note"
            hideLabel
            placeholder="Revision note"
            maxLength={500}
            className="max-w-96 flex-1"
            value={editing.note}
            onChange={(event) => editing.setNote(event.target.value)}
          />
          <Button onClick={() => setDialog('discard')}>Discard</Button>
          <Button type="submit" variant="primary" busy={action.busy}>
            {saveLabel}
          </Button>
        </div>
      </form>
      {dialog === 'changes' && changes && (
        <Dialog title="Your unsaved changes" wide onClose={close}>
          <ChangeTable changes={changes()} />
        </Dialog>
      )}
      {dialog === 'discard' && (
        <FormDialog
          title="Discard your changes?"
          description="Everything that you changed since the last save will be lost."
          submitLabel="Discard changes"
          danger
          onSubmit={editing.discard}
          onClose={close}
        />
      )}
    </section>
  );
}
