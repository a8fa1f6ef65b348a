import { existsSync, readFileSync } from 'node:fs';

const read = (url) => JSON.parse(readFileSync(url, 'utf8'));

/** A published system from the examples, or one that serves benchmarks only. */
export function system(id) {
  const example = new URL(`../src/examples/systems/${id}.json`, import.meta.url);
  return read(existsSync(example) ? example : new URL(`data/systems/${id}.json`, import.meta.url));
}

/** Every benchmark case, with its `problem`: the system with the fields in `set` replaced. */
export const cases = read(new URL('data/cases.json', import.meta.url)).map((each) => ({
  ...each,
  problem: { ...system(each.system), ...each.set },
}));

export const casesIn = (...groups) => cases.filter((each) => groups.includes(each.group));
