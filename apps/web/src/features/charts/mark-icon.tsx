'use client';

import type { ReactNode } from 'react';
import { useChartColors } from '@/ui/chart/colors';
import type { Mark } from './marks';

const OUTLINES = {
  circle: 'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6',
  rect: 'M1.5 1.5h9v9h-9z',
  triangle: 'M6 .5 11.5 11H.5z',
  diamond: 'M6 0l6 6-6 6-6-6z',
};

/** A run's symbol from the charts, to stand beside its name. */
export function MarkIcon({ mark }: { mark: Mark }): ReactNode {
  const { series } = useChartColors();
  return (
    <svg aria-hidden viewBox="0 0 12 12" className="inline size-3 shrink-0">
      <path d={OUTLINES[mark.shape]} fill={series[mark.color]} />
    </svg>
  );
}
