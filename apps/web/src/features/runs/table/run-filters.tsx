'use client';

import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { parseTypedNumber } from '@/lib/typed-number';
import { SearchField, SelectField, TextField } from '@/ui/field';
import { STATUS_FILTERS, type View } from './view';

const FILTER_OPTIONS = graphql(`
  query RunFilterOptions($teamId: ID!) {
    methods {
      id
    }
    team(id: $teamId) {
      id
      members {
        id
        user {
          id
          name
        }
      }
      scenarios(first: 200, orderBy: NAME) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

export function RunFilters({ view: [view, change], scoped }: { view: View; scoped: boolean }): ReactNode {
  const { team } = useSession();
  const { data } = useQuery(FILTER_OPTIONS, { variables: { teamId: team.id } });
  const choice = (name: string, label: string, all: string, options: string[][] = []): ReactNode => {
    const value = view.get(name) ?? '';
    return (
      <SelectField
        label={label}
        hideLabel
        className="flex-1 basis-32 sm:max-w-44"
        value={value}
        onChange={({ target }) => change({ [name]: target.value })}
      >
        <option value="">{all}</option>
        {value && !options.some(([id]) => id === value) && (
          <option value={value}>Another {label.toLowerCase()}</option>
        )}
        {options.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </SelectField>
    );
  };
  const bound = (name: string, label: string, placeholder: string): ReactNode => (
    <TextField
      label={label}
      hideLabel
      placeholder={placeholder}
      inputMode="decimal"
      className="flex-1 basis-28 sm:max-w-30"
      error={typeof parseTypedNumber(view.get(name) ?? '') === 'string' ? 'Not a number' : undefined}
      value={view.get(name) ?? ''}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  );
  const methods = [...(data?.methods.map(({ id }) => [id, id]) ?? []), ['manual', 'hand-made']];
  return (
    <div role="search" aria-label="Runs" className="flex flex-wrap items-start gap-2">
      <SearchField
        label="Search runs"
        className="w-full sm:w-48"
        value={view.get('search') ?? ''}
        onChange={({ target }) => change({ search: target.value })}
      />
      {!scoped &&
        choice(
          'scenario',
          'Scenario',
          'All scenarios',
          data?.team?.scenarios.nodes.map(({ id, name }) => [id, name]),
        )}
      {choice(
        'status',
        'Status',
        'Any status',
        [...STATUS_FILTERS].map(([id, { label }]) => [id, label]),
      )}
      {choice('method', 'Method', 'Any method', methods)}
      {choice(
        'by',
        'Person',
        'By anyone',
        data?.team?.members.map(({ user }) => [user.id, user.name]),
      )}
      {bound('maxCost', 'Cost at most', 'Cost ≤')}
      {bound('minAvailability', 'Availability at least', 'Availability ≥')}
    </div>
  );
}
