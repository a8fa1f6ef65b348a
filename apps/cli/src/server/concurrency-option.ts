import { InvalidArgumentError, Option } from 'commander';

const MAX_CONCURRENCY = 256;

export function concurrencyOption(): Option {
  return new Option(
    '--concurrency <runs>',
    'runs to solve at once (default: the cores but one, and at least 2)',
  )
    .env('REDOUBT_CONCURRENCY')
    .argParser((value) => {
      if (/^\d+$/.test(value) && +value >= 1 && +value <= MAX_CONCURRENCY) return +value;
      throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_CONCURRENCY}.`);
    });
}
