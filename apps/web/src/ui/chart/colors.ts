import { useMemo } from 'react';
import { useIsDark } from '../theme';

const ROLES = ['surface', 'line', 'line-strong', 'ink', 'muted', 'accent', 'good', 'warn', 'bad'] as const;

export type ChartColors = Record<(typeof ROLES)[number], string> & { series: string[] };

// Okabe and Ito's colour-blind-safe hues, with yellow and black swapped for ones that show on both backgrounds.
const LIGHT_SERIES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#332288', '#777777'];
const DARK_SERIES = ['#3d9bd9', '#e69f00', '#1fb88c', '#cc79a7', '#9ad6f7', '#e8742a', '#f0e442', '#aaaaaa'];

/** The page's colour roles as plain values: a chart cannot read CSS variables, nor can a saved image. */
function resolveRoles(): Omit<ChartColors, 'series'> {
  const probe = document.body.appendChild(document.createElement('span'));
  const entries = ROLES.map((role) => {
    probe.style.color = `var(--color-${role})`;
    return [role, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries);
}

export function useChartColors(): ChartColors {
  const dark = useIsDark();
  return useMemo(() => ({ ...resolveRoles(), series: dark ? DARK_SERIES : LIGHT_SERIES }), [dark]);
}
