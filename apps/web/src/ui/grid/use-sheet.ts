import { useState } from 'react';
import type { GridColumn } from './columns';
import type { Sheet } from './edits';
import { viewOf, type Sort } from './view';

const MOST_UNDO_STEPS = 100;

interface State<Row> extends Sheet<Row> {
  search: string;
  sort?: Sort;
  past: Sheet<Row>[];
  future: Sheet<Row>[];
}

export interface SheetControl<Row> extends Sheet<Row> {
  search: string;
  sort?: Sort;
  arrange: (search: string, sort: Sort | undefined) => void;
  apply: (next: Sheet<Row>) => void;
  /** Absent when there is no step to take. */
  undo?: () => void;
  redo?: () => void;
}

/** Search, sort and undo over rows that the caller owns. Searching and sorting never change the data. */
export function useSheet<Row>(
  rows: readonly Row[],
  columns: readonly GridColumn<Row>[],
  onChange: ((rows: Row[]) => void) | undefined,
): SheetControl<Row> {
  const fresh = (search: string, sort?: Sort): State<Row> => {
    return { rows, view: viewOf(rows, columns, search, sort), search, sort, past: [], future: [] };
  };
  const [stored, setState] = useState(() => fresh(''));
  // Rows that came from outside, such as an import, start a new history.
  const state = stored.rows === rows ? stored : fresh(stored.search, stored.sort);
  if (state !== stored) setState(state);

  const { view, search, sort, past, future } = state;
  const here = { rows, view };
  const go = (sheet: Sheet<Row>, history: Pick<State<Row>, 'past' | 'future'>): void => {
    setState({ search, sort, ...sheet, ...history });
    onChange?.(sheet.rows as Row[]);
  };
  return {
    ...here,
    search,
    sort,
    arrange(nextSearch, nextSort) {
      // A step's view belongs to the old arrangement, so each is worked out again if it is ever used.
      const again = (step: Sheet<Row>): Sheet<Row> => ({
        rows: step.rows,
        get view() {
          return viewOf(step.rows, columns, nextSearch, nextSort);
        },
      });
      setState({ ...fresh(nextSearch, nextSort), past: past.map(again), future: future.map(again) });
    },
    apply: (next) => go(next, { past: [...past, here].slice(-MOST_UNDO_STEPS), future: [] }),
    undo:
      past.length > 0
        ? () => go(past[past.length - 1], { past: past.slice(0, -1), future: [here, ...future] })
        : undefined,
    redo:
      future.length > 0 ? () => go(future[0], { past: [...past, here], future: future.slice(1) }) : undefined,
  };
}
