import type { Factor, Problem, TuningAnalysis } from '@redoubt/solver';
import { InvalidArgumentError, type Command } from 'commander';
import { addParameter, toMilliseconds, toWholeNumber } from '../problems/flags.js';
import { inThread } from '../problems/in-thread.js';
import { readProblemFile } from '../problems/input.js';
import { textTable } from '../text-table.js';

interface TuneFlags {
  method: string;
  factor: Factor[];
  replications?: number;
  seed?: number;
  timeLimit?: number;
  maxEvaluations?: number;
  parameter?: Record<string, unknown>;
  json?: boolean;
}

function addFactor(text: string, earlier: Factor[] = []): Factor[] {
  const [, name, ...levels] = /^([^=]+)=([^,]+),([^,]+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Give a parameter and its two levels, like population=60,90.');
  const [low, high] = levels.map((level) => addParameter(`level=${level.trim()}`).level as Factor['low']);
  return [...earlier, { name, low, high }];
}

async function tuningText(problem: Problem, analysis: TuningAnalysis): Promise<string> {
  const { formatAmount, formatAvailability } = await import('@redoubt/solver');
  const { experiments, effects, best, replications } = analysis;
  const format = problem.objective === 'availability' ? formatAvailability : formatAmount;
  const rows = experiments.map((each, e) => [
    e + 1,
    ...effects.map(({ name }) => String(each.parameters[name])),
    each.score,
    each.feasibleRuns,
    ...[each.bestObjective, each.meanObjective].map((value) => (value === null ? '–' : format(value))),
    Math.round(each.meanEvaluations ?? 0),
  ]);
  const flags = Object.entries(best?.parameters ?? {}).map(([name, value]) => `--parameter ${name}=${value}`);
  return [
    textTable([
      ['Experiment', ...effects.map(({ name }) => name), 'Score', 'Feasible', 'Best', 'Mean', 'Evaluations'],
      ...rows,
    ]),
    `A score counts the seeds, of ${replications}, for which no other experiment did better.`,
    textTable([
      ['Factor', 'Effect', 'Better level'],
      ...effects.map((each) => [
        each.name,
        each.effect.toFixed(3),
        each.favours ? String(each[each.favours]) : '–',
      ]),
    ]),
    best
      ? `Best: experiment ${best.experiment + 1}. Solve with --method ${analysis.method} ${flags.join(' ')}`
      : 'No run found a design.',
  ].join('\n\n');
}

export function addTuneCommand(program: Command): void {
  program
    .command('tune')
    .description(
      "try each combination of two levels of a method's parameters; Ctrl-C keeps the finished seeds",
    )
    .argument('<file>', 'a problem document; - for standard input')
    .requiredOption('--method <id>', 'the method to tune')
    .requiredOption('--factor <name=low,high>', 'a parameter and its two levels; repeatable', addFactor)
    .option('--replications <n>', 'how many seeds each combination runs with (default: 10)', toWholeNumber)
    .option('--seed <n>', 'the first seed (default: 1)', toWholeNumber)
    .option('--time-limit <seconds>', 'for each run', toMilliseconds)
    .option('--max-evaluations <n>', 'for each run', toWholeNumber)
    .option('--parameter <name=value>', 'a parameter that stays fixed; repeatable', addParameter)
    .option('--json', 'print the analysis as JSON')
    .action(async (file: string, flags: TuneFlags) => {
      const problem = await readProblemFile(file);
      const { json, factor: factors, parameter: parameters, timeLimit: timeLimitMs, ...study } = flags;
      const analysis = await inThread(
        'tune',
        problem,
        { ...study, factors, parameters, timeLimitMs },
        { describe: ({ runsDone, runs }) => `${runsDone} of ${runs} runs` },
      );
      console.log(json ? JSON.stringify(analysis, null, 2) : await tuningText(problem, analysis));
      if (!analysis.best) process.exitCode = 1;
    });
}
