import { expect, test } from '../support/fixtures.js';
import { field } from '../support/pages.js';
import type { Person } from '../support/person.js';
import { printComparison, stopwatch, wallClock } from '../support/timing.js';

const VERSIONS = 20;

async function measure(person: Person, size: number): Promise<Record<string, number>> {
  const { page } = person;
  const versions = Array.from({ length: VERSIONS }, (_, n) => ({
    name: `Model ${n}`,
    availability: 0.9,
    uses: { cost: n + 1 },
  }));
  const subsystems = Array.from({ length: size }, (_, n) => ({ name: `Stage ${n}`, maxUnits: 5, versions }));
  const id = await person.importScenario({
    format: 1,
    kind: 'redundancy',
    name: 'Plant',
    objective: 'cost',
    subsystems,
  });
  const limit = field(page, 'Limit on cost');
  const open = await wallClock(() => person.open(`scenarios/${id}`).then(() => limit.focus()));
  const median = await stopwatch(page);
  const key = await median(11, () => page.keyboard.press('1'));
  await expect(limit).toHaveValue('1'.repeat(11));
  return { 'Open the page (wall clock)': open, 'Type a key': key };
}

test(`the scenario editor, with ${VERSIONS} components in each subsystem`, async ({ signUp }) => {
  const person = await signUp('Ada');
  await measure(person, 10);
  printComparison(
    ['10 subsystems', '1,000 subsystems'],
    await measure(person, 10),
    await measure(person, 1000),
  );
});
