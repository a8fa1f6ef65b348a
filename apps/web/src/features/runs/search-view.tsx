'use client';

import { formatAmount, type Problem, type Result } from '@redoubt/solver';
import { useMemo, useState, type ReactNode } from 'react';
import { ConvergenceChart, EFFORTS, stepsOf, type Effort } from '@/features/charts/convergence-chart';
import { markOf } from '@/features/charts/marks';
import { capitalise } from '@/lib/words';
import { FactList, type Fact } from '@/ui/facts';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { Segmented } from '@/ui/tabs';
import type { Answer } from './answer';
import type { Run } from './operations';
import { formatDuration, formatObjective, formatPercent, parameterTitle, quantityTitle } from './wording';

interface BestAndBoundProps {
  problem: Problem;
  history: Parameters<typeof stepsOf>[0];
  end?: Result;
  effort: Effort;
}

export function BestAndBoundChart({ problem, history, end, effort }: BestAndBoundProps): ReactNode {
  const curves = useMemo(
    () =>
      [
        { name: 'Best design', mark: markOf(0), steps: stepsOf(history, 'objective', end) },
        { name: 'Bound', mark: markOf(9), steps: stepsOf(history, 'bound', end) },
      ].filter(({ steps }) => steps.length > 0),
    [history, end],
  );
  const { objective, target } = problem;
  return (
    <ConvergenceChart
      {...{ curves, objective, target, effort }}
      title={quantityTitle(problem, objective)}
      legend
    />
  );
}

export function SettingsPanel({ run, answer }: { run: Run; answer: Answer }): ReactNode {
  const { problem, result } = answer;
  const ended = result ?? answer.front;
  const parameters = Object.entries(result?.parameters ?? (run.parameters as object));
  const facts: Fact[] = [
    { label: 'Method', value: run.method },
    { label: 'Seed', value: run.seed },
    ...parameters.map(([name, value]) => ({ label: parameterTitle(name), value: String(value) })),
    { label: 'Time limit', value: run.timeLimitSeconds && formatDuration(1000 * run.timeLimitSeconds) },
    { label: 'Most evaluations', value: run.maxEvaluations && formatAmount(run.maxEvaluations) },
    { label: 'Why it stopped', value: ended && capitalise(ended.stopReason) },
    { label: 'Time taken', value: ended && formatDuration(ended.elapsedMs) },
    { label: 'Evaluations', value: ended && formatAmount(ended.evaluations) },
    {
      label: 'Bound',
      value: result?.bound == null ? null : formatObjective(problem.objective, result.bound, problem),
    },
    { label: 'Gap', value: result?.gap == null ? null : formatPercent(result.gap) },
    { label: 'Solver version', value: run.solverVersion },
  ];
  return (
    <Panel
      title="Settings and effort"
      className="[&_dl]:block [&_dl]:columns-[17rem] [&_dl]:gap-10 [&_dl>div]:break-inside-avoid [&_dl>div]:pb-1.5"
    >
      <FactList facts={facts.filter(({ value }) => value != null)} />
    </Panel>
  );
}

/** How the answer was found. */
export function SearchView({ run, answer }: { run: Run; answer: Answer }): ReactNode {
  const { problem, result } = answer;
  const [effort, setEffort] = useState<Effort>('elapsedMs');
  return (
    <PanelPair>
      {result && (result.objective ?? result.bound) !== null && (
        <Panel
          title="Convergence"
          actions={<Segmented label="Against" options={EFFORTS} value={effort} onChange={setEffort} />}
        >
          <BestAndBoundChart problem={problem} history={result.history} end={result} effort={effort} />
        </Panel>
      )}
      <SettingsPanel run={run} answer={answer} />
    </PanelPair>
  );
}
