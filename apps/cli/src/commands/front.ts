import type { Command } from 'commander';
import { toMilliseconds, toWholeNumber } from '../problems/flags.js';
import { inThread } from '../problems/in-thread.js';
import { readProblemFile } from '../problems/input.js';

interface FrontFlags {
  objectives?: string[];
  samples?: number;
  timeLimit?: number;
  progress?: boolean;
  json?: boolean;
}

export function addFrontCommand(program: Command): void {
  program
    .command('front')
    .description('list the undominated trade-offs between availability and resources')
    .argument('<file>', 'a problem document; - for standard input')
    .option('--objectives <list>', 'two or three, such as availability,cost,weight', (text) =>
      text.split(',').map((name) => name.trim()),
    )
    .option('--samples <n>', 'how many targets a sampled front tries (default: 12)', toWholeNumber)
    .option('--time-limit <seconds>', 'stop after this long, with the points so far', toMilliseconds)
    .option('--progress', 'print progress even when standard error is not a terminal')
    .option('--json', 'print the front as JSON')
    .action(async (file: string, flags: FrontFlags) => {
      const problem = await readProblemFile(file);
      const { frontText } = await import('../problems/result-text.js');
      const front = await inThread(
        'front',
        problem,
        { objectives: flags.objectives, samples: flags.samples, timeLimitMs: flags.timeLimit },
        {
          describe: ({ elapsedMs, points }) => `${(elapsedMs / 1000).toFixed(1)} s, ${points} points`,
          always: flags.progress,
        },
      );
      console.log(flags.json ? JSON.stringify(front, null, 2) : frontText(problem, front));
      if (front.points.length === 0) process.exitCode = 1;
    });
}
