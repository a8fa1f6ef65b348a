'use client';

import { useState, type ReactNode } from 'react';
import { Button } from '@/ui/button';
import { useInReport } from './report';

/** The first rows of a list that may have thousands, and the button that shows the rest. */
export function useLongList<Row>(rows: readonly Row[], most: number): [readonly Row[], ReactNode] {
  const [whole, setWhole] = useState(useInReport());
  if (whole || rows.length <= most) return [rows, null];
  const more = (
    <div className="flex justify-center border-t p-1.5">
      <Button variant="ghost" small onClick={() => setWhole(true)}>
        Show all {rows.length.toLocaleString('en')}
      </Button>
    </div>
  );
  return [rows.slice(0, most), more];
}
