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
    state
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
} satisfies Record<string, [string, Tone]>;

export function RunStatus({ run }: { run: RunHeadlineFragment }): ReactNode {
  const status = run.state === 'DONE' && run.result ? run.result.status : run.state;
  const [label, tone] = LOOKS[status];
  return (
    <Badge tone={tone} icon={status === 'optimal' ? BadgeCheck : undefined}>
      {label}
    </Badge>
  );
}
