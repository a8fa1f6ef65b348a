'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { ConvergenceChart, EFFORTS, stepsOf, type Effort } from '@/features/charts/convergence-chart';
import { useInReport } from '@/features/reports/report';
import { objectiveTitle } from '@/features/runs/wording';
import { countOf } from '@/lib/words';
import { Checkbox } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { Segmented } from '@/ui/tabs';
import { inTheirWords, type Column } from './operations';
import { spotsOf, TradeOffChart } from './trade-off-chart';

const HEIGHT = 270;

function ConvergencePanel({ columns }: { columns: readonly Column[] }): ReactNode {
  const [effort, setEffort] = useState<Effort>('elapsedMs');
  const [closeUp, setCloseUp] = useState(true);
  const inReport = useInReport();
  const drawn = useMemo(() => {
    const searches = columns.filter(({ run }) => run.kind === 'SOLVE' && run.result?.objective != null);
    const lead = searches.find(({ isBaseline }) => isBaseline) ?? searches[0];
    const alike = searches.filter(({ run }) => run.objectiveName === lead.run.objectiveName);
    const curves = alike.map(({ run: { number, result }, mark }) => ({
      name: `Run ${number}`,
      mark,
      steps: result ? stepsOf(result.history, 'objective', result) : [],
    }));
    const oneProblem = alike.every(({ problemGroup }) => problemGroup === lead.problemGroup);
    return lead && { lead, curves, oneProblem, leftOut: searches.length - alike.length };
  }, [columns]);
  if (!drawn) return null;

  const { lead, curves, oneProblem, leftOut } = drawn;
  const controls = (
    <>
      <Checkbox
        label="Close-up"
        className="pr-1"
        checked={closeUp}
        onChange={({ target }) => setCloseUp(target.checked)}
      />
      <Segmented label="Against" options={EFFORTS} value={effort} onChange={setEffort} />
    </>
  );
  return (
    <Panel
      title="Convergence"
      description={
        leftOut > 0 ? `Without ${countOf(leftOut, 'run')} of another objective.` : 'The best value so far.'
      }
      actions={!inReport && controls}
    >
      <ConvergenceChart
        {...{ curves, effort, closeUp }}
        objective={lead.run.objectiveName}
        title={inTheirWords(objectiveTitle(lead.run.objectiveName), columns)}
        target={oneProblem ? lead.run.target : null}
        optimum={oneProblem ? lead.optimum?.result?.objective : null}
        legend={curves.length <= 8}
        height={HEIGHT}
      />
    </Panel>
  );
}

export function ComparisonCharts({ columns }: { columns: readonly Column[] }): ReactNode {
  return (
    <PanelPair>
      {spotsOf(columns).length > 0 && (
        <Panel
          title={inTheirWords('Cost against availability', columns)}
          description="Ringed runs are undominated: none here beats them on both."
        >
          <TradeOffChart columns={columns} height={HEIGHT} />
        </Panel>
      )}
      <ConvergencePanel columns={columns} />
    </PanelPair>
  );
}
