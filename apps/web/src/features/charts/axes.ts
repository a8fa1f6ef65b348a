import { formatAvailability } from '@redoubt/solver';
import type { MarkLineComponentOption, XAXisComponentOption, YAXisComponentOption } from 'echarts';

export type Axis = XAXisComponentOption & YAXisComponentOption;

/** Values that span more than this factor get a logarithmic axis. */
const WIDEST_LINEAR = 50;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });

export function formatTick(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return (+value.toPrecision(6)).toExponential();
  return size >= 1e4 ? compact.format(value) : String(+value.toPrecision(8));
}

export function amountAxis(name: string, more: object = {}): Axis {
  return { type: 'value', name, scale: true, axisLabel: { formatter: formatTick }, ...more } as Axis;
}

/** With room beyond the outermost points, but never so much that a cost would seem to go below zero. */
export function paddedAmountAxis(name: string, below: number, above: number, more: object = {}): Axis {
  return amountAxis(name, {
    boundaryGap: [below, above].map((share) => `${100 * share}%`),
    min: ({ min, max }: { min: number; max: number }) =>
      min >= 0 && min < below * (max - min) ? 0 : undefined,
    ...more,
  });
}

export function formatAvailabilityTick(unavailability: number): string {
  if (unavailability < 0 || unavailability > 1) return '';
  // A tick is a round number, and must not be rounded again into its neighbour.
  const isRound = Math.abs(+unavailability.toPrecision(5) - unavailability) <= 1e-9 * unavailability;
  if (isRound && unavailability >= 1e-12) return String(+(1 - unavailability).toFixed(14));
  return formatAvailability(1 - unavailability, { unavailability }).replace(/^(0|0\.\d*[1-9])\.?0+$/, '$1');
}

/**
 * An axis that reads as availability and is given unavailabilities, which keep their digits near 1. Over a wide
 * range each further nine takes the same room.
 */
export function availabilityAxis(name: string, unavailabilities: readonly number[], more: object = {}): Axis {
  const least = unavailabilities.reduce((a, b) => Math.min(a, b), Infinity);
  const most = unavailabilities.reduce((a, b) => Math.max(a, b), 0);
  const logarithmic = least > 0 && (most / least > WIDEST_LINEAR || most < 1e-9);
  return {
    type: logarithmic ? 'log' : 'value',
    name,
    scale: true,
    inverse: true,
    axisLine: { onZero: false },
    axisLabel: { formatter: formatAvailabilityTick },
    ...more,
  } as Axis;
}

export interface Rule {
  axis: 'xAxis' | 'yAxis';
  value: number;
  label: string;
}

/** Beside the line, or beyond its start, which on a chart whose rows run downwards is above the plot. */
type LabelPlace = 'insideStartTop' | 'start';

/** Dashed lines across a chart, such as a target. */
export function rules(
  lines: readonly Rule[],
  color: string,
  position: LabelPlace = 'insideStartTop',
): MarkLineComponentOption {
  return {
    silent: true,
    symbol: 'none',
    // ECharts would round each line's place to two decimals.
    precision: -1,
    lineStyle: { color, type: 'dashed', width: 1 },
    data: lines.map(({ axis, value, label }) => ({
      [axis]: value,
      label: { formatter: () => label, position, color, fontSize: 11 },
    })),
  };
}

/** A series that holds nothing but rules. Its unseen points make the axes reach them. */
export function ruleSeries(
  lines: readonly Rule[],
  color: string,
  elsewhere: number,
  position?: LabelPlace,
): object {
  return {
    type: 'scatter',
    silent: true,
    symbolSize: 0,
    tooltip: { show: false },
    data: lines.map(({ axis, value }) => (axis === 'xAxis' ? [value, elsewhere] : [elsewhere, value])),
    markLine: rules(lines, color, position),
  };
}

/** For series whose points each carry their own text as `name`. */
export const NAMED_TOOLTIP = {
  trigger: 'item',
  formatter: (point: unknown): string => (point as { name: string }).name,
} as const;

/** Leaves room above the plot for a legend. */
export const UNDER_LEGEND = { top: 36 } as const;
