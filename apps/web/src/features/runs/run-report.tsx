'use client';

import type { ReactNode } from 'react';
import { AnalysisView } from '@/features/analysis/analysis-view';
import { RiskView } from '@/features/analysis/risk-view';
import { ChoiceNotice } from '@/features/choices/choice-notice';
import { Report } from '@/features/reports/report';
import { Notice } from '@/ui/notice';
import { Alternatives } from './alternatives';
import type { Answer } from './answer';
import { DesignView } from './design-view';
import { FrontView } from './front/front-view';
import type { Run } from './operations';
import { ResultFigures } from './result-figures';
import { SettingsPanel } from './search-view';
import { describeQuestion, runTitle } from './wording';

export function RunReport({ run, answer }: { run: Run; answer: Answer }): ReactNode {
  const { problem, result, front, explanation, candidate, subject } = answer;
  return (
    <Report
      title={`${run.scenario.name}: ${runTitle(run)}`}
      subtitle={`${describeQuestion(problem, run.frontObjectives)}. Revision ${run.revision.number}, run by ${run.createdBy.name}.`}
    >
      {run.choice && <ChoiceNotice choice={run.choice} />}
      {explanation && (
        <Notice tone={explanation.tone} title={explanation.title}>
          {explanation.text}
        </Notice>
      )}
      {front && candidate && <FrontView run={run} problem={problem} front={front} selected={candidate} />}
      {candidate && subject && (
        <>
          <ResultFigures problem={problem} figures={candidate} />
          <DesignView problem={problem} candidate={candidate} />
          {result?.alternatives && <Alternatives run={run} problem={problem} result={result} />}
          <AnalysisView subject={subject} />
          <RiskView subject={subject} />
        </>
      )}
      {run.kind !== 'MANUAL' && <SettingsPanel run={run} answer={answer} />}
    </Report>
  );
}
