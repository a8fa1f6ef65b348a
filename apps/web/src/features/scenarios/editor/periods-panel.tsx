'use client';

import type { ExpansionProblem } from '@redoubt/solver';
import clsx from 'clsx';
import { CircleAlert, Plus, Trash2, TrendingUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { FormNumber } from '@/features/problems/form';
import { measureOf } from '@/features/problems/vocabulary';
import { startsWith } from '@/lib/json';
import { Button } from '@/ui/button';
import { Panel } from '@/ui/panel';
import { durationCurve } from '../demand';
import { DemandEditor } from './demand-editor';
import { GrowthDialog } from './growth-dialog';
import { useModel } from './use-model';
import { useRevealedIndex } from './use-revealed-index';

export function PeriodsPanel({ periods }: { periods: ExpansionProblem['periods'] }): ReactNode {
  const { model, set, remove, faults, readOnly } = useModel();
  const [chosen, setChosen] = useState(0);
  const [growing, setGrowing] = useState(false);
  useRevealedIndex('periods', setChosen);
  const current = Math.min(chosen, periods.length - 1);
  const others = useMemo(() => periods.toSpliced(current, 1).map(({ demand }) => demand), [periods, current]);
  const peaks = useMemo(() => periods.map(({ demand }) => durationCurve(demand)[0]?.[1]), [periods]);

  const add = (): void => {
    const [last, before] = [periods[periods.length - 1], periods.at(-2)];
    const step = before ? last.year - before.year : 1;
    set(
      ['periods'],
      [...periods, { ...last, year: Number(last.year) + (step > 0 ? step : 1) || periods.length }],
    );
    setChosen(periods.length);
  };
  const outOfOrder = periods.some(({ year }, index) => year < periods[index - 1]?.year);
  const putInOrder = (): void => {
    const sorted = periods.toSorted((a, b) => a.year - b.year);
    set(['periods'], sorted);
    setChosen(sorted.indexOf(periods[current]));
  };
  const actions = !readOnly && (
    <>
      {outOfOrder && (
        <Button small onClick={putInOrder}>
          Put in order
        </Button>
      )}

      <Button small icon={TrendingUp} onClick={() => setGrowing(true)}>
        Grow the demand
      </Button>
      <Button small icon={Plus} onClick={add}>
        Add period
      </Button>
    </>
  );

  return (
    <Panel title="Periods" description="Units bought in a period stay for all later ones." actions={actions}>
      <div role="group" aria-label="Period to edit" className="flex flex-wrap gap-1.5">
        {periods.map(({ year }, index) => (
          <button
            key={index}
            type="button"
            aria-pressed={index === current}
            className={clsx(
              'rounded-md border px-3 py-1.5 text-left',
              index === current ? 'border-accent bg-accent-soft' : 'hover:bg-sunken',
            )}
            onClick={() => setChosen(index)}
          >
            <span className="flex items-center gap-1 font-medium">
              Year {year ?? '?'}
              {faults.some(({ path }) => startsWith(path, ['periods', index])) && (
                <CircleAlert role="img" aria-label="has faults" className="text-bad" />
              )}
            </span>{' '}
            <span className="text-xs text-muted tabular-nums">peak {peaks[index] ?? '?'}</span>
          </button>
        ))}
      </div>
      <div key={current} className="mt-4 flex flex-col gap-4">
        <div className="flex flex-wrap items-start gap-3">
          <FormNumber path={['periods', current, 'year']} label="Year" className="w-28" hint="From now." />
          <FormNumber
            path={['periods', current, 'target']}
            label={`Own ${measureOf(model)} target`}
            className="w-48"
            placeholder={String(model.target ?? 'None')}
          />
          {!readOnly && periods.length > 1 && (
            <Button
              small
              variant="ghost"
              icon={Trash2}
              className="mt-5.5 ml-auto"
              onClick={() => remove(['periods', current], `year ${periods[current].year}`)}
            >
              Remove period
            </Button>
          )}
        </div>
        <DemandEditor path={['periods', current, 'demand']} others={others} />
      </div>
      {growing && (
        <GrowthDialog
          periods={periods}
          onApply={(grown) => set(['periods'], grown)}
          onClose={() => setGrowing(false)}
        />
      )}
    </Panel>
  );
}
