import { describe, expect, it } from 'vitest';
import { readDemand, writeDemand } from '../src/index.js';
import { faultsOf, sample, valueOf, workbook } from './helpers.js';

const curve = (...pairs) => pairs.map(([level, duration]) => ({ level, duration }));
const coal = curve([100, 4203], [80, 788], [50, 1228], [20, 2536]);

describe('levels and durations', () => {
  it.each([
    sample('demand.csv'),
    'Load level (MW),Duration (h/yr)\n100,4203\n80,788\n50,1228\n20,2536',
    'level,duration,comment\n100,4203,\n80,788,total outage of line 2\n50,1228,\n20,2536,\nTotal,8755,',
    'Demand\n\nHours;Load (MW)\n4 203;100,0\n788;80\n1.228;50\n2.536;20\nTotal;8755',
    '# level,duration\n100,4203\n80,788\n50,1228\n20,2536',
    '100,4203\n80,788\n50,1228\n20,2536',
    'Level,Demand (%),Time (h)\nPeak,100%,4203\nHigh,80%,788\nAverage,50%,1228\nLow,20%,2536\nSource: plant log',
    'load,duration\n-,-\n100,"4,203"\n80,788\n50,"1,228"\n20,"2,536"',
    'Load（MW）;duration\n100;4.203\n80;788\n50;1.228\n20;2.536',
    'load,duration\n100,4000\n80,788\n50,1228\n20,2536\n100,203',
    'load,duration\n100.0,"4,203"\n80.0,788\n50.0,"1,228"\n20.0,"2,536"',
  ])('reads %j', async (file) => expect(await valueOf(readDemand(file))).toEqual(coal));

  it('reads shares of the time', async () => {
    expect(await valueOf(readDemand('demand,share\n5,25%\n0,75%'))).toEqual(curve([5, 0.25], [0, 0.75]));
  });

  it.each(['csv', 'xlsx'])('reads its own export as %s', async (format) => {
    const demand = curve([1.234, 1], [7.525, 2], [0, 3], [5, 4], [6, 5], [9, 0]);
    expect(await valueOf(readDemand(await writeDemand(demand, format)))).toEqual(demand);
  });
});

describe('hourly loads', () => {
  const loads = Array.from({ length: 48 }, (_, hour) => [70.5, 90, 70.5, 1200.25][hour % 4]);
  const expected = curve([1200.25, 12], [90, 12], [70.5, 24]);
  const comma = (load) => String(load).replace('.', ',');
  const file = (header, line) => [...header, ...loads.map(line)].join('\n');

  it.each(
    Object.entries({
      'without a header': file([], String),
      'under any header': file(['Works, north', '', 'Line 2'], String),
      'under a title': file(['Demand', 'Load (MW)'], String),
      'with decimal commas': file(['load'], comma),
      'with decimal commas and no header': file([], comma),
      'with unquoted thousands': file(['MW'], (load) => load.toLocaleString('en')),
      'beside the hour': file(['hour,load'], (load, i) => `${i + 1},${load}`),
      'beside "hours" that count the rows': file(['Hours;MW'], (load, i) => `${i % 24};${comma(load)}`),
      'beside an unnamed count': file([], (load, i) => `${i},${load}`),
      'beside a timestamp and a temperature': file(
        ['when,load,temp'],
        (load, i) => `2024-01-01 ${i % 24}:00,${load},3`,
      ),
      'in a workbook with dates': workbook({
        Loads: [
          ['Time', 'Site'],
          ...loads.map((load, i) => [{ xml: `s="2"><v>${45000 + i / 24}</v>` }, load]),
        ],
      }),
    }),
  )('%s', async (_, text) => expect(await valueOf(readDemand(text))).toEqual(expected));

  it('weighs quarter-hour readings as quarters', async () => {
    const text = 'time,load\n00:00,5\n00:15,5\n00:30,5\n00:45,2';
    expect(await valueOf(readDemand(text))).toEqual(curve([5, 0.75], [2, 0.25]));
  });
});

it.each([
  ['level;duration\n100;1,234', 2, 2, 'ambiguous'],
  ['level,duration\n100,\n80,5', 2, 2, 'duration is missing'],
  ['level,duration\n-1,5', 2, 1, 'must not be negative'],
  ['load\n5\nn/a\n6', 3, 1, 'level is missing'],
  ['load\n#DIV/0!\n5\n6', 2, 1, 'spreadsheet error'],
  ['level,duration\n100,', 2, 2, 'duration is missing'],
  ['load\n5\nerror\n6', 3, 1, 'not a number'],
  ['level,Kesto\n100,40\n80,7', 1, 2, 'known to be the duration'],
  ['north,south\n100,40\n80,7', 1, undefined, 'known to be the demand'],
  ['level,duration\n100,0', undefined, undefined, 'duration above 0'],
  ['120,5\n99,25\n'.repeat(12), 1, undefined, 'decimal mark'],
])('refuses %j', async (file, row, column, cause) => {
  const faults = await faultsOf(readDemand(file));
  expect(faults.map((fault) => [fault.row, fault.column])).toEqual([[row, column]]);
  expect(faults[0].message).toContain(cause);
});
