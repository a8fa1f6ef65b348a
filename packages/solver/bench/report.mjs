/** The result of the last call, and the median time of `runs` calls. */
export function timed(runs, call) {
  let value;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    value = call();
    return performance.now() - start;
  });
  return { value, ms: times.sort((a, b) => a - b)[runs >> 1] };
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const short = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3);

export const percent = (gap) => (gap === null ? '–' : `${+(100 * gap).toPrecision(2)}%`);

/** Starts a Markdown table, and gives a function that prints one row. */
export function table(title, ...header) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...header);
  row(...header.map(() => '---'));
  return row;
}

const goals = [];

export function goal(wanted, measured, isMet) {
  goals.push([wanted, measured, isMet ? 'met' : 'MISSED']);
}

export function printGoals() {
  const row = table('Goals', 'Goal', 'Measured', '');
  for (const cells of goals) row(...cells);
}
