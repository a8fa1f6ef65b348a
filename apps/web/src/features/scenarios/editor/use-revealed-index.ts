import { useState } from 'react';
import { useForm } from '@/features/problems/form';

/** Calls `open` when a fault is revealed inside an entry of the list, so that its field is there to take the focus. */
export function useRevealedIndex(list: 'periods' | 'subsystems', open: (index: number) => void): void {
  const { revealed } = useForm();
  const [handled, setHandled] = useState(revealed);
  if (revealed === handled) return;
  setHandled(revealed);
  if (revealed?.[0] === list && typeof revealed[1] === 'number') open(revealed[1]);
}
