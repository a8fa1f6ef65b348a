'use client';

import { useApolloClient } from '@apollo/client/react';
import type { Problem } from '@redoubt/solver';
import {
  ChartScatter,
  ChartSpline,
  ChevronDown,
  Dices,
  PencilRuler,
  Play,
  Settings2,
  SlidersHorizontal,
} from 'lucide-react';
import { useState, type ComponentType, type ReactNode } from 'react';
import { START_RUN } from '@/features/runs/operations';
import { useOpenRun } from '@/features/runs/use-open-run';
import { TypeDesignDialog } from '@/features/what-if/type-design-dialog';
import { useCommand } from '@/lib/use-command';
import { Button, IconButton } from '@/ui/button';
import { Menu, MenuItem, MenuLabel } from '@/ui/menu';
import { FrontDialog } from './front-dialog';
import { LAUNCH, type LaunchProps } from './launch';
import { MethodsDialog } from './methods-dialog';
import { RunDialog } from './run-dialog';
import { SweepDialog } from './sweep-dialog';
import { TuningDialog } from './tuning-dialog';

const WAYS = {
  'One run': [
    { label: 'Solve with options', icon: Settings2, Form: RunDialog },
    { label: 'Find the trade-off front', icon: ChartScatter, Form: FrontDialog },
    { label: 'Type in a design', icon: PencilRuler, Form: TypeDesignDialog },
  ],
  'A batch': [
    { label: 'Compare methods and seeds', icon: Dices, Form: MethodsDialog },
    { label: 'Sweep an input', icon: ChartSpline, Form: SweepDialog },
    { label: 'Tune a method', icon: SlidersHorizontal, Form: TuningDialog },
  ],
};

interface SolveButtonProps {
  scenarioId: string;
  /** Given while the scenario has unsaved changes. It resolves to whether they were saved. */
  save?: () => Promise<boolean>;
}

type Opened = Pick<LaunchProps, 'problem' | 'methods'> & { Form: ComponentType<LaunchProps> };

/** One click for the exact method, and beside it every other way to start runs. */
export function SolveButton({ scenarioId, save }: SolveButtonProps): ReactNode {
  const client = useApolloClient();
  const start = useCommand(START_RUN, { toastErrors: true });
  const openRun = useOpenRun();
  const [opened, setOpened] = useState<Opened>();
  const saved = async (): Promise<boolean> => !save || Boolean(await start.run(save));

  const solve = async (): Promise<void> => {
    if (await saved()) openRun(await start.send({ scenarioId }));
  };
  const openForm = async (Form: Opened['Form']): Promise<void> => {
    if (!(await saved())) return;
    const answer = await start.run(() =>
      client.query({ query: LAUNCH, variables: { id: scenarioId }, fetchPolicy: 'no-cache' }),
    );
    const scenario = answer?.data?.scenario;
    if (scenario) setOpened({ Form, problem: scenario.document as Problem, methods: scenario.methods });
  };

  const more = (
    <IconButton icon={ChevronDown} label="More ways to run" variant="primary" className="rounded-l-none" />
  );
  return (
    <div className="flex gap-px">
      <Button variant="primary" icon={Play} busy={start.busy} className="rounded-r-none" onClick={solve}>
        {save ? 'Save and solve' : 'Solve'}
      </Button>
      <Menu trigger={more}>
        {Object.entries(WAYS).flatMap(([group, ways]) => [
          <MenuLabel key={group}>{save ? `${group}, after saving` : group}</MenuLabel>,
          ...ways.map(({ label, icon, Form }) => (
            <MenuItem key={label} icon={icon} onSelect={() => openForm(Form)}>
              {label}
            </MenuItem>
          )),
        ])}
      </Menu>
      {opened && (
        <opened.Form
          scenarioId={scenarioId}
          problem={opened.problem}
          methods={opened.methods}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
