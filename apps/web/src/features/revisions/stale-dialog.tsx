'use client';

import { useMemo, type ReactNode } from 'react';
import { countOf } from '@/lib/words';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/notice';
import { Table, Td, Th } from '@/ui/table';
import { ChangeTable } from './change-table';
import { describeValue, labelOf, type Change } from './changes';
import { mergeEdits } from './merge';

interface StaleDialogProps<Value> {
  /** The revision that was saved in the meantime. */
  latest: { number: number; author: { name: string } };
  /** Whether a save was just refused, or the person only asked to look. */
  refused: boolean;
  base: Value;
  mine: Value;
  theirs: Value;
  diff: (before: Value, after: Value) => Change[];
  onMerge: (merged: Value) => void;
  onClose: () => void;
}

/** Shows what someone else saved while this draft was open, and carries the draft over onto it. */
export function StaleDialog<Value>({
  latest,
  refused,
  base,
  mine,
  theirs,
  diff,
  onMerge,
  onClose,
}: StaleDialogProps<Value>): ReactNode {
  const changes = useMemo(() => diff(base, theirs), [diff, base, theirs]);
  const { value, conflicts } = useMemo(() => mergeEdits(base, mine, theirs, 'mine'), [base, mine, theirs]);
  const footer = (
    <>
      <Button onClick={onClose}>Not now</Button>
      {conflicts.length > 0 && (
        <Button onClick={() => onMerge(mergeEdits(base, mine, theirs, 'theirs').value)}>
          Merge, taking theirs
        </Button>
      )}
      <Button variant="primary" onClick={() => onMerge(value)}>
        {conflicts.length > 0 ? 'Merge, keeping mine' : 'Merge with my changes'}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={refused ? 'Not saved: there is a newer revision' : 'There is a newer revision'}
      description={`${latest.author.name} saved revision ${latest.number} while you were editing. Your changes are still here. Merge the two, check the result, and save.`}
      footer={footer}
      onClose={onClose}
    >
      <h3 className="font-semibold">What changed in the meantime</h3>
      <ChangeTable label="What changed in the meantime" changes={changes} />
      {conflicts.length > 0 && (
        <>
          <Notice tone="warn">
            You both changed {countOf(conflicts.length, 'value')}. Everything else merges cleanly.
          </Notice>
          <div className="rounded-lg border">
            <Table label="Conflicts">
              <thead>
                <tr>
                  <Th>Where</Th>
                  <Th>Theirs</Th>
                  <Th>Mine</Th>
                </tr>
              </thead>
              <tbody>
                {conflicts.map(({ place, field, ...sides }, index) => (
                  <tr key={index}>
                    <Th scope="row">{[...place, labelOf(field)].filter(Boolean).join(' › ')}</Th>
                    <Td>{describeValue(sides.theirs, field.at(-1)) ?? 'removed'}</Td>
                    <Td>{describeValue(sides.mine, field.at(-1)) ?? 'removed'}</Td>
                  </tr>
                ))}
              </tbody>
            </Table>
          </div>
        </>
      )}
    </Dialog>
  );
}
