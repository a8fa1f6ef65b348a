import { InvalidArgumentError, Option } from 'commander';

export interface SolvingOptions {
  concurrency?: number;
  memoryMb?: number;
}

export function concurrencyOption(): Option {
  return new Option(
    '--concurrency <runs>',
    'runs to solve at once (default: the cores but one, and at least 2)',
  )
    .env(unlessEmpty('REDOUBT_CONCURRENCY'))
    .argParser(wholeNumber(1, 256));
}

export function memoryOption(): Option {
  return new Option('--memory-mb <megabytes>', 'the memory that one run may use (default: 1024)')
    .env(unlessEmpty('REDOUBT_MEMORY_MB'))
    .argParser(wholeNumber(64, 1_048_576));
}

export function healthPortOption(): Option {
  return new Option('--health-port <port>', 'answer GET /healthz on this port of HOST')
    .env(unlessEmpty('REDOUBT_HEALTH_PORT'))
    .argParser(wholeNumber(0, 65_535));
}

/** As with every setting, a variable that is set but empty counts as unset. */
function unlessEmpty(variable: string): string {
  if (process.env[variable]?.trim() === '') delete process.env[variable];
  return variable;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text.trim()) && +text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
