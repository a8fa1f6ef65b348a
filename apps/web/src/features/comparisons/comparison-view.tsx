'use client';

import type { ReactNode } from 'react';
import { ChoiceNotice } from '@/features/choices/choice-notice';
import { Report, useInReport } from '@/features/reports/report';
import { useAddress } from '@/lib/use-address';
import { countOf } from '@/lib/words';
import { Checkbox, SelectField } from '@/ui/field';
import { Notice } from '@/ui/notice';
import { Panel } from '@/ui/panel';
import type { ColumnActions } from './column-heading';
import { ComparisonCharts } from './comparison-charts';
import { ComparisonTable } from './comparison-table';
import type { Compared, Row } from './operations';
import { SeedGroups } from './seed-groups';
import { useColumns } from './use-columns';

/** How many runs fit across a printed page, beside the baseline. */
const RUNS_PER_SHEET = 4;
const MOST_CAUSES = 3;

export function describeComparison({ columns }: Compared): string {
  const scenarios = new Map(columns.map(({ run }) => [run.scenario.id, run.scenario.name]));
  const [name] = scenarios.values();
  return `${countOf(columns.length, 'run')} of ${scenarios.size === 1 ? name : countOf(scenarios.size, 'scenario')}`;
}

function DifferentProblems({ compared: { rows, columns } }: { compared: Compared }): ReactNode {
  const causes = rows.filter(
    ({ section, label, differs }) => section === 'INPUTS' && differs && label !== 'Scenario',
  );
  const named = causes.slice(0, MOST_CAUSES).map(({ label }) => label);
  const rest = causes.length - named.length;
  const problems = new Set(columns.map(({ problemGroup }) => problemGroup)).size;
  return (
    <Notice tone="warn">
      <span className="font-semibold">These runs answer {problems} different problems,</span> so a run is
      marked better or worse only against a baseline of its own problem.
      {named.length > 0 && ` What differs: ${named.join('; ')}${rest > 0 ? `; and ${rest} more` : ''}.`}
    </Notice>
  );
}

/** The baseline, and as many of the others as fit, on each sheet. */
function sheetsOf({ columns }: Compared): number[][] {
  const baseline = columns.findIndex(({ isBaseline }) => isBaseline);
  const others = [...columns.keys()].filter((place) => place !== baseline);
  return Array.from({ length: Math.ceil(others.length / RUNS_PER_SHEET) }, (_, sheet) => [
    baseline,
    ...others.slice(sheet * RUNS_PER_SHEET, (sheet + 1) * RUNS_PER_SHEET),
  ]);
}

export function ComparisonView({
  compared,
  actions,
}: {
  compared: Compared;
  actions?: ColumnActions;
}): ReactNode {
  const [address, changeAddress] = useAddress();
  const columns = useColumns(compared);
  const inReport = useInReport();
  const differencesOnly = address.has('differences');
  const rows: Row[] = differencesOnly ? compared.rows.filter(({ differs }) => differs) : compared.rows;
  const table = { rows, columns, sameProblem: compared.sameProblem };
  const hidden = compared.rows.length - rows.length;
  const description = `Changes are from the baseline, and shaded cells differ from it.${hidden > 0 ? ` Hidden: ${countOf(hidden, 'equal row')}.` : ''}`;
  const controls = actions && (
    <>
      <Checkbox
        label="Differences only"
        className="pr-2"
        checked={differencesOnly}
        onChange={({ target }) => changeAddress({ differences: target.checked ? 'only' : null })}
      />
      <SelectField
        label="Baseline"
        hideLabel
        value={columns.find(({ isBaseline }) => isBaseline)?.run.id}
        onChange={({ target }) => actions.onBaseline(target.value)}
      >
        {columns.map(({ run }) => (
          <option key={run.id} value={run.id}>
            Baseline: run {run.number}
          </option>
        ))}
      </SelectField>
    </>
  );
  return (
    <>
      {!compared.sameProblem && <DifferentProblems compared={compared} />}
      {inReport && columns.map(({ run }) => run.choice && <ChoiceNotice key={run.id} choice={run.choice} />)}
      <ComparisonCharts columns={columns} />
      <SeedGroups compared={compared} columns={columns} />
      {(inReport ? sheetsOf(compared) : [undefined]).map((places, sheet, all) => (
        <Panel
          key={sheet}
          title={all.length > 1 ? `Side by side, ${sheet + 1} of ${all.length}` : 'Side by side'}
          description={description}
          actions={controls}
          flush
        >
          <ComparisonTable {...table} places={places} actions={actions} />
          {rows.length === 0 && <p className="border-t p-4 text-muted">These runs differ in nothing.</p>}
        </Panel>
      ))}
    </>
  );
}

export function ComparisonReport({ title, compared }: { title: string; compared: Compared }): ReactNode {
  return (
    <Report title={title} subtitle={`${describeComparison(compared)}.`}>
      <ComparisonView compared={compared} />
    </Report>
  );
}
