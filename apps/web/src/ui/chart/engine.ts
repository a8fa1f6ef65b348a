import { BarChart, CustomChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent,
} from 'echarts/components';
import { init, use as register, type ECharts } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import type { ChartColors } from './colors';

register([
  BarChart,
  CustomChart,
  LineChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent,
  LabelLayout,
  CanvasRenderer,
]);

function themeOf(colors: ChartColors): object {
  const text = { color: colors.muted, fontSize: 11 };
  const axis = {
    axisLine: { lineStyle: { color: colors['line-strong'] } },
    axisTick: { show: false },
    axisLabel: { ...text, hideOverlap: true },
    splitLine: { lineStyle: { color: colors.line } },
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: text,
  };
  return {
    color: colors.series,
    animation: false,
    textStyle: { fontFamily: "'Inter Variable', system-ui, sans-serif" },
    grid: { left: 8, right: 16, top: 16, bottom: 8, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    categoryAxis: axis,
    valueAxis: axis,
    logAxis: axis,
    legend: { top: 0, bottom: 'auto', textStyle: text, pageTextStyle: text, itemWidth: 14, itemHeight: 8 },
    tooltip: {
      // Drawn on the canvas, so a name that holds markup can never become markup.
      renderMode: 'richText',
      confine: true,
      backgroundColor: colors.surface,
      borderColor: colors['line-strong'],
      textStyle: { color: colors.ink, fontSize: 12 },
    },
  };
}

export function createChart(element: HTMLElement, colors: ChartColors): ECharts {
  return init(element, themeOf(colors));
}
