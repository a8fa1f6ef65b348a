'use client';

import { useQuery } from '@apollo/client/react';
import { RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CatalogDiff } from '@/features/catalogs/catalog-diff';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';
import { UNCACHED } from '@/lib/apollo';
import { useCommand } from '@/lib/use-command';
import { listOf } from '@/lib/words';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { ErrorList, Notice } from '@/ui/notice';
import { QueryState } from '@/ui/states';
import { useToast } from '@/ui/toast';

const PINS = graphql(`
  query ScenarioPins($id: ID!) {
    scenario(id: $id) {
      id
      pins {
        subsystem
        catalogName
        outdated
        catalog {
          id
        }
      }
    }
  }
`);

const PIN_CHANGES = graphql(`
  query ScenarioPinChanges($id: ID!) {
    scenario(id: $id) {
      id
      pins {
        subsystem
        outdated
        diff {
          ...CatalogDiffFields
        }
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateScenarioPins($input: UpdateScenarioPinsInput!) {
    updateScenarioPins(input: $input) {
      scenario {
        ...ScenarioFields
      }
      errors {
        code
        message
      }
    }
  }
`);

function PinChanges({ id }: { id: string }): ReactNode {
  const query = useQuery(PIN_CHANGES, { variables: { id }, ...UNCACHED });
  if (!query.data?.scenario) return <QueryState query={query} />;
  return query.data.scenario.pins.map(
    ({ subsystem, outdated, diff }) =>
      outdated && <CatalogDiff key={subsystem} label={subsystem} diff={diff} />,
  );
}

interface OutdatedPinsProps {
  scenario: { id: string; revisionNumber: number };
  editable: boolean;
}

/** Says when a catalog has moved on in a category that the scenario draws on, or is no longer shared. */
export function OutdatedPins({ scenario: { id, revisionNumber }, editable }: OutdatedPinsProps): ReactNode {
  const toast = useToast();
  const query = useQuery(PINS, { variables: { id } });
  useLive(['CATALOG', 'SCENARIO'], query.refetch);
  const command = useCommand(UPDATE, { refetch: [PINS] });
  const [showing, setShowing] = useState(false);
  const pins = query.data?.scenario?.pins ?? [];
  const outdated = pins.filter((pin) => pin.outdated);
  const catalogsOf = (some: typeof pins): string => listOf([...new Set(some.map((pin) => pin.catalogName))]);
  const withdrawn = catalogsOf(pins.filter((pin) => !pin.catalog));

  const update = async (): Promise<void> => {
    setShowing(false);
    const saved = (await command.send({ scenarioId: id, baseRevisionNumber: revisionNumber }))?.scenario;
    if (saved) toast(`Updated, as revision ${saved.revisionNumber}.`);
  };
  const updateButton = (small: boolean): ReactNode =>
    editable && (
      <Button small={small} variant="primary" icon={RefreshCw} busy={command.busy} onClick={update}>
        Update
      </Button>
    );

  return (
    <>
      {withdrawn && (
        <Notice>
          No longer shared with this team: {withdrawn}. The scenario keeps the components that it drew.
        </Notice>
      )}
      {outdated.length > 0 && (
        <Notice
          tone="warn"
          title={`Newer figures in ${catalogsOf(outdated)}`}
          actions={
            <>
              <Button small onClick={() => setShowing(true)}>
                See what changed
              </Button>
              {updateButton(true)}
            </>
          }
        >
          For {listOf(outdated.map((pin) => pin.subsystem))}. Updating adds a revision; earlier runs never
          change.
        </Notice>
      )}
      <ErrorList title="The scenario was not updated" errors={command.errors} />
      {showing && (
        <Dialog
          wide
          title="What changed in the catalog"
          footer={updateButton(false)}
          onClose={() => setShowing(false)}
        >
          <PinChanges id={id} />
        </Dialog>
      )}
    </>
  );
}
