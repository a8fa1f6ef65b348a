import { BadgeCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated';
import type { RunHeadlineFragment } from '@/generated/graphql';
import { Badge, type Tone } from '@/ui/badge';

export const RUN_HEADLINE = graphql(`
  fragment RunHeadline on Run {
    id
    number
    label
    kind
    state
    target
    createdAt
    result {
      status
      cost
      availability
      unavailability
    }
  }
`);

const LOOKS = {
  QUEUED: ['Queued', 'neutral'],
  RUNNING: ['Running', 'accent'],
  DONE: ['Done', 'neutral'],
  FAILED: ['Failed', 'bad'],
  CANCELLED: ['Cancelled', 'neutral'],
  optimal: ['Proved optimal', 'good'],
  feasible: ['Feasible', 'accent'],
  infeasible: ['Infeasible', 'bad'],
  unknown: ['No design found', 'warn'],
  broken: ['Breaks a rule', 'warn'],
  front: ['Front', 'accent'],
} satisfies Record<string, [string, Tone]>;

type Stated = Pick<RunHeadlineFragment, 'kind' | 'state' | 'result'>;

export const isActive = ({ state }: Pick<Stated, 'state'>): boolean =>
  state === 'QUEUED' || state === 'RUNNING';

/** Whether it has a design that meets the target and every rule. */
export const isFeasible = ({ result }: Pick<Stated, 'result'>): boolean =>
  result?.status === 'optimal' || result?.status === 'feasible';

function statusOf({ kind, state, result }: Stated): keyof typeof LOOKS {
  if (state !== 'DONE') return state;
  if (kind === 'FRONT') return 'front';
  return kind === 'MANUAL' && result?.status === 'unknown' ? 'broken' : (result?.status ?? state);
}

export function RunStatus({ run }: { run: Stated }): ReactNode {
  const status = statusOf(run);
  const [label, tone] = LOOKS[status];
  return (
    <Badge tone={tone} icon={status === 'optimal' ? BadgeCheck : undefined}>
      {label}
    </Badge>
  );
}
