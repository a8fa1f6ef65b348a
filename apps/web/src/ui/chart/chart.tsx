'use client';

import type { ECElementEvent, ECharts, EChartsOption } from 'echarts';
import { ImageDown } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { downloadUrl, fileNameOf } from '@/lib/download';
import { IconButton } from '../button';
import { useChartColors } from './colors';

interface ChartProps {
  /** Says what the chart shows, for screen readers; it also names the saved image. */
  label: string;
  /** Memoise it: each new object redraws. Take colours from `useChartColors`. */
  option: EChartsOption;
  height?: number;
  onClick?: (event: ECElementEvent) => void;
}

/** The library is large, so only pages that draw a chart fetch it. */
const loadEngine = (): Promise<typeof import('./engine')> => import('./engine');

/** For a page that is sure to draw charts: it fetches their library while it waits for its data. */
export function useChartsSoon(): void {
  useEffect(() => void loadEngine().catch(() => undefined), []);
}

/** An ECharts chart in the page's theme, which follows its box's size and downloads as an image. */
export function Chart({ label, option, height = 260, onClick }: ChartProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const colors = useChartColors();
  const [engine, setEngine] = useState<typeof import('./engine')>();
  const [failed, setFailed] = useState(false);
  const chart = useRef<ECharts>(undefined);
  const click = useEffectEvent((event: ECElementEvent) => onClick?.(event));

  useEffect(() => void loadEngine().then(setEngine, () => setFailed(true)), []);

  useEffect(() => {
    if (!engine || !box.current) return;
    const created = engine.createChart(box.current, colors) as unknown as ECharts;
    const observer = new ResizeObserver(() => created.resize());
    observer.observe(box.current);
    created.on('click', (event) => click(event));
    chart.current = created;
    return () => {
      observer.disconnect();
      created.dispose();
    };
  }, [engine, colors]);

  useEffect(() => chart.current?.setOption(option, { notMerge: true }), [engine, colors, option]);

  const save = (): void => {
    const image = chart.current?.getDataURL({ pixelRatio: 2, backgroundColor: colors.surface });
    if (image) downloadUrl(image, fileNameOf(label, 'png'));
  };

  if (failed)
    return <p className="py-6 text-center text-muted">The chart could not be loaded. Reload the page.</p>;
  return (
    <div className="relative min-w-0 break-inside-avoid">
      <div ref={box} role="img" aria-label={label} style={{ height }} className="overflow-hidden" />
      <IconButton
        icon={ImageDown}
        label={`Download as image: ${label}`}
        small
        className="absolute -top-2 -right-2"
        onClick={save}
      />
    </div>
  );
}
