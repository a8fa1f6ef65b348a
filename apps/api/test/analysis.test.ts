import { analyse, sensitivity, simulate, uncertainty } from '@redoubt/solver';
import { expect, test } from 'vitest';
import { signUp } from './support/people.js';
import { addScenario, example, pumps } from './support/problems.js';
import { selectAll } from './support/select-all.js';

test("a run's weak points come typed, with infinity shown as such", async () => {
  const ann = await signUp();
  const id = await ann.solve(await addScenario(ann, pumps({ limits: { cost: 20 } })));
  const { analysis } = await ann.read('run', id, `analysis { ${selectAll('Analysis', 6)} }`);
  expect(analysis.limits).toMatchObject([{ resource: 'cost', slack: 2, binds: true }]);
  expect(analysis.periods[0].downtimeHoursPerYear).toBeCloseTo(0.008 * 8760, 9);
  expect(analysis.periods[0].subsystems[0].versions).toMatchObject([
    {
      ...{ name: 'B', units: 3, birnbaum: expect.closeTo(0.04, 12) },
      riskAchievementWorth: { value: expect.closeTo(5, 9), infinite: false },
      riskReductionWorth: { value: null, infinite: true },
      oneMore: {
        unavailability: expect.closeTo(0.0016, 12),
        totalsChange: [{ amount: 6 }],
        withinLimits: false,
      },
    },
  ]);
});

test('a design typed in by hand is analysed on its scenario, with its lifetime', async () => {
  const ann = await signUp();
  const versions = [{ name: 'A', failureRate: 0.001, uses: { cost: 1 } }];
  const id = await addScenario(
    ann,
    pumps({ missionTime: 100, subsystems: [{ name: 'P', maxUnits: 3, versions }] }),
  );
  const { analysis } = await ann.read(
    'scenario',
    id,
    'analysis(solution: { design: [{ A: 2 }] }) { periods { lifetime { meanTimeToFailure { value } } } }',
  );
  expect(analysis.periods[0].lifetime.meanTimeToFailure.value).toBeCloseTo(1500, 2);
});

test.each(['lev5', 'coal-brownfield', 'tillman5', 'elegbede'])(
  "every study of %s gives the library's figures",
  async (name) => {
    const ann = await signUp();
    const problem = example(name);
    if (problem.periods) problem.periods.length = 2;
    const id = await ann.solve(await addScenario(ann, problem));
    const { resultDocument: result } = await ann.read('run', id, 'resultDocument');
    const read = async (field, args, type) =>
      (await ann.read('run', id, `${field}(timeLimitSeconds: 20, ${args}) { ${selectAll(type, 6)} }`))[field];
    const shares = ({ periods }) => periods.map(({ subsystems }) => subsystems.map(({ share }) => share));
    const swings = ({ bars }) => bars.map(({ label, low, high }) => [label, low.unavailability, high.cost]);

    expect(shares(await read('analysis', '', 'Analysis'))).toEqual(shares(analyse(problem, result)));
    expect(swings(await read('sensitivity', 'range: 0.2', 'Sensitivity'))).toEqual(
      swings(sensitivity(problem, result, { range: 0.2 })),
    );
    expect(await read('uncertainty', 'errorFactor: 3, samples: 50, seed: 4', 'Uncertainty')).toMatchObject({
      ...uncertainty(problem, result, { errorFactor: 3, samples: 50, seed: 4 }),
      stopReason: 'FINISHED',
    });
    expect(await read('simulation', 'samples: 5000, seed: 4, confidence: 0.95', 'Simulation')).toMatchObject({
      ...simulate(problem, result, { samples: 5000, seed: 4, confidence: 0.95 }),
      stopReason: 'FINISHED',
    });
  },
);

test('a long study stops at its time limit with what it has, and a wrong one says why', async () => {
  const ann = await signUp();
  const id = await ann.solve(await addScenario(ann, example('lev5')));
  const { simulation } = await ann.read(
    'run',
    id,
    'simulation(samples: 100000000, timeLimitSeconds: 0.2) { stopReason periods { samples } }',
  );
  expect(simulation.stopReason).toBe('TIME_LIMIT');
  expect(simulation.periods[0].samples).toBeLessThan(100_000_000);

  for (const [field, words] of [
    ['sensitivity(range: 2)', 'range 2 must be'],
    ['analysis(timeLimitSeconds: 600)', 'at most 20 seconds'],
    ['analysis(solution: { design: [] })', 'one entry per subsystem'],
  ]) {
    const { errors } = await ann.send(`{ run(id: "${id}") { ${field} { stopReason } } }`);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(words), extensions: { code: 'INVALID' } },
    ]);
  }
});

test('a run without a design has no analysis', async () => {
  const ann = await signUp();
  const id = await ann.solve(await addScenario(ann, pumps({ limits: { cost: 1 } })));
  expect(await ann.read('run', id, 'analysis { stopReason }')).toEqual({ analysis: null });
});
