'use client';

import type { Candidate, DesignInput } from '@redoubt/solver';
import { useState, type ReactNode } from 'react';
import { AnalysisView } from '@/features/analysis/analysis-view';
import { RiskView } from '@/features/analysis/risk-view';
import { Discussion } from '@/features/comments/discussion';
import { useOpenThreadCount } from '@/features/comments/use-threads';
import { WhatIfView } from '@/features/what-if/what-if-view';
import { Tabs, useTab, type Tab } from '@/ui/tabs';
import { Alternatives } from './alternatives';
import type { Answer } from './answer';
import { DesignView } from './design-view';
import type { Run } from './operations';
import { ResultFigures } from './result-figures';
import { SearchView } from './search-view';

type TabId = 'design' | 'analysis' | 'risk' | 'what-if' | 'search' | 'discussion';

/** All that can be said of the design in view, of how it was found, and by the team. */
export function RunTabs({ run, answer }: { run: Run; answer: Answer }): ReactNode {
  const { problem, result, candidate, subject, explanation } = answer;
  const openThreads = useOpenThreadCount({ runId: run.id });
  const [whatIf, setWhatIf] = useState<{ from?: Candidate; draft?: DesignInput }>({});
  const offered: (Tab<TabId> | false | undefined)[] = [
    candidate && { id: 'design', label: candidate.plan ? 'Plan' : 'Design' },
    candidate && { id: 'analysis', label: 'Analysis' },
    candidate && { id: 'risk', label: 'Risk' },
    run.kind !== 'MANUAL' && !candidate && { id: 'search', label: 'Search' },
    explanation && { id: 'what-if', label: 'What if' },
    run.kind !== 'MANUAL' && candidate && { id: 'search', label: 'Search' },
    { id: 'discussion', label: 'Discussion', count: openThreads },
  ];
  const tabs = offered.filter((tab) => !!tab);
  const tab = useTab(tabs);
  return (
    <>
      <Tabs label="Run" tabs={tabs} />
      {tab === 'design' && candidate && (
        <>
          <ResultFigures problem={problem} figures={candidate} />
          <DesignView problem={problem} candidate={candidate} />
          {result && <Alternatives run={run} problem={problem} result={result} />}
        </>
      )}
      {tab === 'analysis' && subject && <AnalysisView subject={subject} />}
      {tab === 'risk' && subject && <RiskView subject={subject} />}
      {tab === 'what-if' && (
        <WhatIfView
          {...{ run, problem, candidate }}
          draft={whatIf.from === candidate ? whatIf.draft : undefined}
          onChange={(draft) => setWhatIf({ from: candidate, draft })}
        />
      )}
      {tab === 'search' && <SearchView run={run} answer={answer} />}
      {tab === 'discussion' && <Discussion subject={{ runId: run.id }} />}
    </>
  );
}
