import {
  formatAmount,
  formatAvailability,
  type Candidate,
  type Design,
  type Evaluation,
  type Front,
  type Problem,
  type Progress,
  type Purchase,
  type Result,
} from '@redoubt/solver';
import { printable, textTable } from '../text-table.js';
import { designTable, factList, figureFacts, planTables, purchaseText } from './design-text.js';

const duration = (ms: number): string =>
  ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;

const percent = (gap: number): string => `${+(100 * gap).toPrecision(2)}%`;

const objectiveText = (problem: Problem, value: number): string =>
  problem.objective === 'availability' ? formatAvailability(value) : formatAmount(value);

export function progressText(problem: Problem, { objective, bound, gap, elapsedMs }: Progress): string {
  return [
    duration(elapsedMs),
    objective === null ? 'no design yet' : `best ${objectiveText(problem, objective)}`,
    ...(bound === null ? [] : [`bound ${objectiveText(problem, bound)}`]),
    ...(gap === null ? [] : [`gap ${percent(gap)}`]),
  ].join(', ');
}

function verdictOf(problem: Problem, result: Result): string {
  const { status, stopReason, bound, gap, reason } = result;
  const time = duration(result.elapsedMs);
  if (status === 'optimal') return `Proved optimal in ${time}.`;
  if (status === 'infeasible') return `Proved infeasible in ${time}${reason ? `: ${reason}` : ''}.`;
  const ending =
    stopReason === 'finished'
      ? `${result.method} finished`
      : stopReason === 'cancelled'
        ? 'cancelled'
        : `stopped at the ${stopReason}`;
  if (status === 'unknown')
    return `Unknown: no design was found, but one may exist (${ending} after ${time}).`;
  const proof =
    bound === null || gap === null
      ? ''
      : ` No design beats ${objectiveText(problem, bound)}: the gap is ${percent(gap)}.`;
  return `Feasible, not proved optimal (${ending} after ${time}).${proof}`;
}

function briefly(problem: Problem, { design }: Candidate): string {
  if (!design) return '–';
  if (problem.kind !== 'redundancy') return `units ${design.map((entry) => entry.units).join(', ')}`;
  return design.map((entry) => purchaseText(entry as Purchase).replaceAll(' × version ', '×')).join(' | ');
}

function candidateTable(problem: Problem, candidates: Candidate[], first: string, labels: string[]): string {
  const resources = Object.keys(candidates[0].totals);
  return textTable(
    [
      [first, 'availability', ...resources, 'design (count×version)'],
      ...candidates.map((each, at) => [
        labels[at],
        formatAvailability(each.availability, { ...each, target: problem.target }),
        ...resources.map((name) => formatAmount(each.totals[name])),
        briefly(problem, each),
      ]),
    ].map((row) => (problem.kind === 'expansion' ? row.slice(0, -1) : row)),
  );
}

export function resultText(problem: Problem, result: Result): string {
  const sections = [`${printable(problem.name)}\n${printable(verdictOf(problem, result))}`];
  if (result.design || result.periods) {
    sections.push(factList(figureFacts(problem, result as Candidate)));
    sections.push(
      result.periods ? planTables(problem, result.periods) : designTable(problem, result.design ?? []),
    );
  }
  const { alternatives = [] } = result;
  if (alternatives.length > 1) {
    const heading = result.alternativesProved
      ? `The ${alternatives.length} best designs`
      : 'The best designs found';
    sections.push(
      `${heading}\n${candidateTable(
        problem,
        alternatives,
        'rank',
        alternatives.map((_, at) => `${at + 1}`),
      )}`,
    );
  }
  return sections.join('\n\n');
}

export function evaluationText(problem: Problem, design: unknown, evaluation: Evaluation): string {
  const { violations, periods } = evaluation;
  const verdict =
    violations.length === 0
      ? ['It keeps every rule, limit and target.']
      : ['Violations:', ...violations.map(({ message }) => `  ${message}`)];
  return [
    [problem.name, ...verdict].map(printable).join('\n'),
    factList(figureFacts(problem, evaluation)),
    periods ? planTables(problem, periods) : designTable(problem, design as Design),
  ].join('\n\n');
}

export function frontText(problem: Problem, { points, complete, stopReason, elapsedMs }: Front): string {
  const extent = complete
    ? 'the whole front'
    : stopReason === 'finished'
      ? 'a sample, not the whole front'
      : `not complete (${stopReason})`;
  const heading = `${printable(problem.name)}\n${points.length} undominated ${points.length === 1 ? 'point' : 'points'} in ${duration(elapsedMs)}: ${extent}.`;
  if (points.length === 0) return heading;
  const labels = points.map(
    (point) =>
      Object.values(point.achievement).map(Math.round).join('/') + (point.bestCompromise ? ' *' : ''),
  );
  return `${heading}\n\n${candidateTable(problem, points, 'achievement %', labels)}\n\n* the best compromise`;
}
