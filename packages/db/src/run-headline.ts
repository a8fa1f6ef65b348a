import type { Run } from './generated/client.js';

type Headline = Pick<
  Run,
  'status' | 'objective' | 'availability' | 'unavailability' | 'cost' | 'gap' | 'evaluations' | 'elapsedMs'
>;
type Output = Partial<Omit<Headline, 'cost'>> & { totals?: Record<string, number> };

const finite = (value: number | null | undefined): number | null =>
  Number.isFinite(value) ? Number(value) : null;

/** The columns of a run that repeat its output, so that the run table can filter and sort on them. */
export function headlineOf(output: Output): Headline {
  return {
    status: output.status ?? null,
    objective: finite(output.objective),
    availability: finite(output.availability),
    unavailability: finite(output.unavailability),
    cost: finite(output.totals?.cost),
    gap: finite(output.gap),
    evaluations: finite(output.evaluations),
    elapsedMs: finite(output.elapsedMs),
  };
}
