import type { Command } from 'commander';
import { readDesignFile, readProblemFile, unlessRefused } from '../problems/input.js';

/** JSON has no infinity, and would write null, which here means that a ratio is undefined. */
const spellInfinity = (_key: string, value: unknown): unknown => (value === Infinity ? 'Infinity' : value);

export function addAnalyseCommand(program: Command): void {
  program
    .command('analyse')
    .description('show where a design or plan is weak, and which limits bind')
    .argument('<file>', 'a problem document')
    .argument('<design-file>', 'a design, a plan, or a result of solve --json; - for standard input')
    .option('--json', 'print the whole analysis as JSON')
    .action(async (file: string, designFile: string, flags: { json?: boolean }) => {
      const problem = await readProblemFile(file);
      const input = await readDesignFile(designFile, problem);
      const [{ analyse }, { analysisText }] = await Promise.all([
        import('@redoubt/solver'),
        import('../problems/analysis-text.js'),
      ]);
      const analysis = await unlessRefused(`Cannot analyse ${designFile}:`, () => analyse(problem, input));
      console.log(flags.json ? JSON.stringify(analysis, spellInfinity, 2) : analysisText(analysis));
    });
}
