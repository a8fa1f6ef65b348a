import { useMemo, useState } from 'react';
import { assignSlots, markOf } from '@/features/charts/marks';
import type { Column, Compared } from './operations';

/** The columns with their marks, which stay as they are while other runs come and go. */
export function useColumns({ columns }: Compared): Column[] {
  const numbers = columns.map(({ run }) => run.number);
  const [slots, setSlots] = useState(() => assignSlots(numbers));
  if (slots.size !== numbers.length || numbers.some((number) => !slots.has(number)))
    setSlots(assignSlots(numbers, slots));
  return useMemo(
    () => columns.map((column) => ({ ...column, mark: markOf(slots.get(column.run.number) ?? 0) })),
    [columns, slots],
  );
}
