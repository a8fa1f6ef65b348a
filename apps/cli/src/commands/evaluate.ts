import type { Command } from 'commander';
import { readDesignFile, readProblemFile, unlessRefused } from '../problems/input.js';

export function addEvaluateCommand(program: Command): void {
  program
    .command('evaluate')
    .description('compute the figures of a given design or plan, and the rules that it breaks')
    .argument('<file>', 'a problem document')
    .argument('<design-file>', 'a design, a plan, or a result of solve --json; - for standard input')
    .option('--json', 'print the evaluation as JSON')
    .action(async (file: string, designFile: string, flags: { json?: boolean }) => {
      const problem = await readProblemFile(file);
      const input = await readDesignFile(designFile, problem);
      const [{ evaluate }, { evaluationText }] = await Promise.all([
        import('@redoubt/solver'),
        import('../problems/result-text.js'),
      ]);
      const evaluation = await unlessRefused(`Cannot evaluate ${designFile}:`, () =>
        evaluate(problem, input),
      );
      console.log(
        flags.json ? JSON.stringify(evaluation, null, 2) : evaluationText(problem, input.design, evaluation),
      );
    });
}
