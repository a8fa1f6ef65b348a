'use client';

import { useQuery } from '@apollo/client/react';
import type { Problem, ProblemKind } from '@redoubt/solver';
import { Boxes, CalendarRange, Gauge, Wrench, type LucideIcon } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { describeGoal, KINDS } from '@/features/problems/vocabulary';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Link } from '@/ui/link';
import { Page } from '@/ui/page';
import { QueryState } from '@/ui/states';
import { ViewersNotice } from './viewers-notice';

const EXAMPLES = graphql(`
  query Examples {
    examples {
      id
      document
    }
  }
`);

const FROM_EXAMPLE = graphql(`
  mutation CreateScenarioFromExample($input: CreateScenarioFromExampleInput!) {
    createScenarioFromExample(input: $input) {
      scenario {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

const ICONS: Record<ProblemKind, LucideIcon> = {
  redundancy: Boxes,
  expansion: CalendarRange,
  'reliability-allocation': Gauge,
  'rate-allocation': Wrench,
};

function ExampleCard({ id, problem }: { id: string; problem: Problem }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const command = useCommand(FROM_EXAMPLE, { toastErrors: true });
  const use = async (): Promise<void> => {
    const scenario = (await command.send({ teamId: team.id, exampleId: id }))?.scenario;
    if (scenario) router.push(routes.scenario(team.id, scenario.id));
  };
  return (
    <li className="flex flex-col gap-1.5 rounded-lg border bg-surface p-4">
      <p className="flex items-center gap-2 text-xs text-muted">
        <Badge icon={ICONS[problem.kind]}>{KINDS[problem.kind].label}</Badge>
        {countOf(problem.subsystems.length, 'subsystem')}
      </p>
      <h3 className="font-semibold">{problem.name}</h3>
      <p>{problem.description}</p>
      <p className="text-xs text-muted">{describeGoal(problem)}.</p>
      <div className="mt-auto flex items-end justify-between gap-3 pt-2">
        <p className="text-xs text-muted">{problem.source}</p>
        <Button small busy={command.busy} aria-label={`Use a copy of ${problem.name}`} onClick={use}>
          Use a copy
        </Button>
      </div>
    </li>
  );
}

export function GalleryPage(): ReactNode {
  const { team } = useSession();
  const query = useQuery(EXAMPLES, { fetchPolicy: 'cache-first' });
  if (!team.viewerCanEdit) return <ViewersNotice />;
  return (
    <Page title="New scenario" breadcrumbs={[{ label: 'Scenarios', href: routes.scenarios(team.id) }]}>
      <h2 className="text-base font-semibold">What do you want to decide?</h2>
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-4">
        {(Object.keys(KINDS) as ProblemKind[]).map((kind) => {
          const Icon = ICONS[kind];
          return (
            <li key={kind}>
              <Link
                href={routes.newScenario(team.id, kind)}
                className="flex h-full gap-3 rounded-lg border bg-surface p-4 hover:border-accent"
              >
                <span className="grid size-9 shrink-0 place-items-center rounded-md bg-accent-soft text-accent">
                  <Icon className="size-5" />
                </span>
                <span>
                  <span className="block font-semibold">{KINDS[kind].label}</span>{' '}
                  <span className="text-muted">{KINDS[kind].question}</span>
                </span>
              </Link>
            </li>
          );
        })}
      </ul>
      <h2 className="mt-3 text-base font-semibold">Or start from a published system</h2>
      {!query.data && <QueryState query={query} />}
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3">
        {query.data?.examples.map(({ id, document }) => (
          <ExampleCard key={id} id={id} problem={document as Problem} />
        ))}
      </ul>
    </Page>
  );
}
