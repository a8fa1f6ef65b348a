'use client';

import type { Candidate, DesignInput } from '@redoubt/solver';
import { BookmarkPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated';
import type { KeepDesignInput } from '@/generated/graphql';
import type { Action } from '@/lib/use-action';
import { useCommand } from '@/lib/use-command';
import { Button, type ButtonProps } from '@/ui/button';
import { useOpenRun } from './use-open-run';

const KEEP_DESIGN = graphql(`
  mutation KeepDesign($input: KeepDesignInput!) {
    keepDesign(input: $input) {
      run {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

export function solutionOf({ design, plan }: Pick<Candidate, 'design' | 'plan'>): DesignInput {
  return plan ? { plan } : { design };
}

/** Stores a design as a hand-made run, and opens that. */
export function useKeepDesign({ toastErrors = false } = {}): Action & {
  keep: (input: KeepDesignInput) => void;
} {
  const command = useCommand(KEEP_DESIGN, { toastErrors });
  const open = useOpenRun();
  return { ...command, keep: (input) => void command.send(input).then(open) };
}

type KeepButtonProps = ButtonProps & { runId: string; solution: DesignInput; label: string };

export function KeepButton({ runId, solution, label, ...look }: KeepButtonProps): ReactNode {
  const { busy, keep } = useKeepDesign({ toastErrors: true });
  return (
    <Button icon={BookmarkPlus} busy={busy} onClick={() => keep({ runId, solution, label })} {...look}>
      Keep as a run
    </Button>
  );
}
