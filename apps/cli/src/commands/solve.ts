import type { Command } from 'commander';
import { addParameter, toMilliseconds, toWholeNumber } from '../problems/flags.js';
import { inThread } from '../problems/in-thread.js';
import { readProblemFile } from '../problems/input.js';

interface SolveFlags {
  method?: string;
  seed?: number;
  timeLimit?: number;
  maxEvaluations?: number;
  parameter?: Record<string, unknown>;
  alternatives?: number;
  progress?: boolean;
  json?: boolean;
}

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description('find the best design for a problem; Ctrl-C keeps the best so far')
    .argument('<file>', 'a problem document; - for standard input')
    .option('--method <id>', 'the method (default: exact, which proves its answer)')
    .option('--seed <n>', 'the seed of a method that uses chance (default: 1)', toWholeNumber)
    .option('--time-limit <seconds>', 'stop after this long, with the best so far', toMilliseconds)
    .option('--max-evaluations <n>', 'stop after this many evaluations', toWholeNumber)
    .option('--parameter <name=value>', "one of the method's parameters; repeatable", addParameter)
    .option('--alternatives <n>', 'list the n best distinct designs', toWholeNumber)
    .option('--progress', 'print progress even when standard error is not a terminal')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, flags: SolveFlags) => {
      const problem = await readProblemFile(file);
      const { progressText, resultText } = await import('../problems/result-text.js');
      const { method, seed, maxEvaluations, alternatives } = flags;
      const result = await inThread(
        'solve',
        problem,
        {
          method,
          seed,
          maxEvaluations,
          alternatives,
          timeLimitMs: flags.timeLimit,
          parameters: flags.parameter,
        },
        { describe: (progress) => progressText(problem, progress), always: flags.progress },
      );
      console.log(flags.json ? JSON.stringify(result, null, 2) : resultText(problem, result));
      if (result.status === 'infeasible' || result.status === 'unknown') process.exitCode = 1;
    });
}
