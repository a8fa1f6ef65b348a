'use client';

import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';

const START_RUN = graphql(`
  mutation StartExactRun($input: StartRunInput!) {
    startRun(input: $input) {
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

interface SolveButtonProps {
  scenarioId: string;
  /** Given while the scenario has unsaved changes. It resolves to whether they were saved. */
  save?: () => Promise<boolean>;
}

export function SolveButton({ scenarioId, save }: SolveButtonProps): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const start = useCommand(START_RUN, { toastErrors: true });
  const solve = async (): Promise<void> => {
    if (save && !(await start.run(save))) return;
    const run = (await start.send({ scenarioId }))?.run;
    if (run) router.push(routes.run(team.id, run.id));
  };
  return (
    <Button variant="primary" icon={Play} busy={start.busy} onClick={solve}>
      {save ? 'Save and solve' : 'Solve'}
    </Button>
  );
}
