'use client';

import { useQuery } from '@apollo/client/react';
import { SIZE_LIMITS } from '@redoubt/solver';
import type { CatalogContent, Category } from '@redoubt/tables/catalog';
import { Library } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCatalogContent } from '@/features/catalogs/use-catalog-content';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { countOf } from '@/lib/words';
import { Button, ButtonLink } from '@/ui/button';
import { Dialog, FormDialog } from '@/ui/dialog';
import { Checkbox, SelectField } from '@/ui/field';
import { LoadMore } from '@/ui/load-more';
import { Notice } from '@/ui/notice';
import { EmptyState, QueryState } from '@/ui/states';
import { unitClashes, type Pin } from '../model';
import { useModel } from './use-model';

const CHOICES = graphql(`
  query CatalogChoices($teamId: ID!, $after: String) {
    team(id: $teamId) {
      id
      catalogs(first: 200, after: $after) {
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          name
          revisionNumber
        }
      }
    }
  }
`);

export interface Picked {
  content: CatalogContent;
  categories: { category: Category; pin: Pin }[];
}

interface CatalogPickerProps {
  /** Several categories, each to become a subsystem; or one, for a subsystem that is there. */
  many: boolean;
  onPick: (picked: Picked) => void;
  onClose: () => void;
}

type Choice = { id: string; name: string; revisionNumber: number };

const fits = ({ components }: Category): boolean =>
  components.length > 0 && components.length <= SIZE_LIMITS.versionsPerSubsystem;

function Picker({
  catalogs,
  more,
  many,
  onPick,
  onClose,
}: CatalogPickerProps & { catalogs: Choice[]; more: ReactNode }): ReactNode {
  const [catalogId, setCatalogId] = useState(catalogs[0].id);
  const [names, setNames] = useState<string[]>([]);
  const catalog = catalogs.find(({ id }) => id === catalogId) ?? catalogs[0];
  const { content, query } = useCatalogContent(catalog.id, catalog.revisionNumber);
  const { model } = useModel();
  const clashes = content ? unitClashes(model, content) : [];
  const usable = content?.categories.filter(fits) ?? [];
  const chosen = usable.filter(({ name }) => names.includes(name));

  const submit = (): void => {
    const pinOf = (category: string): Pin => ({
      id: catalog.id,
      title: catalog.name,
      revision: catalog.revisionNumber,
      category,
    });
    if (content)
      onPick({ content, categories: chosen.map((category) => ({ category, pin: pinOf(category.name) })) });
    onClose();
  };
  const toggle = (name: string): void =>
    setNames(
      !many ? [name] : names.includes(name) ? names.filter((each) => each !== name) : [...names, name],
    );
  return (
    <FormDialog
      title={many ? 'Subsystems from a catalog' : 'Components from a catalog'}
      description="The scenario stays on this revision of the catalog until you update it."
      submitLabel={many ? `Add ${countOf(chosen.length, 'subsystem')}` : 'Use this category'}
      disabled={chosen.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <SelectField
        label="Catalog"
        value={catalog.id}
        hint={`Revision ${catalog.revisionNumber}`}
        onChange={(event) => {
          setCatalogId(event.target.value);
          setNames([]);
        }}
      >
        {catalogs.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </SelectField>
      {more}
      {clashes.length > 0 && <Notice tone="warn">{clashes.join(' ')} No figure is converted.</Notice>}
      {!content && <QueryState query={query} />}
      {content?.categories.length === 0 && <p className="text-muted">This catalog has no components yet.</p>}
      <div role={many ? 'group' : 'radiogroup'} aria-label="Categories" className="flex flex-col gap-1">
        {content?.categories.map((category) => (
          <Checkbox
            key={category.name}
            type={many ? 'checkbox' : 'radio'}
            name="category"
            label={
              <>
                <span className="min-w-0 flex-1">{category.name}</span>{' '}
                <span className="shrink-0 text-xs text-muted">
                  {countOf(category.components.length, 'component')}
                </span>
              </>
            }
            hint={
              category.components.length > SIZE_LIMITS.versionsPerSubsystem &&
              `A subsystem can choose among ${SIZE_LIMITS.versionsPerSubsystem} at most.`
            }
            disabled={!fits(category)}
            checked={names.includes(category.name)}
            onChange={() => toggle(category.name)}
          />
        ))}
      </div>
      {many && usable.length > 1 && (
        <Button
          small
          className="self-start"
          onClick={() => setNames(chosen.length < usable.length ? usable.map(({ name }) => name) : [])}
        >
          {chosen.length < usable.length ? 'Select all' : 'Select none'}
        </Button>
      )}
    </FormDialog>
  );
}

export function CatalogPicker(props: CatalogPickerProps): ReactNode {
  const { team } = useSession();
  const query = useQuery(CHOICES, { variables: { teamId: team.id }, fetchPolicy: 'network-only' });
  const { nodes: catalogs, pageInfo } = query.data?.team?.catalogs ?? {};
  if (catalogs?.length)
    return (
      <Picker
        {...props}
        catalogs={catalogs}
        more={pageInfo && <LoadMore pageInfo={pageInfo} fetchMore={query.fetchMore} />}
      />
    );
  return (
    <Dialog title="From a catalog" onClose={props.onClose}>
      {catalogs ? (
        <EmptyState
          icon={Library}
          title="This team has no catalogs yet"
          action={<ButtonLink href={routes.catalogs(team.id)}>Go to the catalogs</ButtonLink>}
        >
          Your unsaved work here is kept while you import one.
        </EmptyState>
      ) : (
        <QueryState query={query} />
      )}
    </Dialog>
  );
}
