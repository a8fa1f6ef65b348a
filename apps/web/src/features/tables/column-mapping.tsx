'use client';

import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { ColumnChoice, TableReadingFieldsFragment } from '@/generated/graphql';
import { countOf } from '@/lib/words';
import { SelectField } from '@/ui/field';
import { Table } from '@/ui/table';
import { SettledField } from './settled-field';

const ROWS_SHOWN = 6;

export interface Mapping {
  /** What a column can hold, with a title for each. */
  fields: Record<string, string>;
  /** The fields that several columns may hold, each under a name of its own. */
  named?: { fields: readonly string[]; label: string; fromHeader?: boolean };
}

interface ColumnMappingProps extends Mapping {
  reading: TableReadingFieldsFragment;
  choices: readonly ColumnChoice[];
  onChange: (choices: ColumnChoice[]) => void;
}

/** The first rows of the file, under a menu for each column that says what it is taken to hold. */
export function ColumnMapping({
  reading: { preview, faults },
  fields,
  named,
  choices,
  onChange,
}: ColumnMappingProps): ReactNode {
  const columns = preview.columns.map((column) => ({
    ...column,
    ...choices.find((choice) => choice.column === column.column),
  }));
  const isNamed = (field: string): boolean => named?.fields.includes(field) ?? false;

  const choose = (choice: ColumnChoice): void => {
    // A field has one column, so the one that held it until now gives it up.
    const displaced = columns
      .filter(
        ({ column, field }) =>
          column !== choice.column && field === choice.field && field !== 'ignore' && !isNamed(field),
      )
      .map(({ column }) => ({ column, field: 'ignore' }));
    const changed = [choice, ...displaced];
    onChange([
      ...choices.filter(({ column }) => !changed.some((each) => each.column === column)),
      ...changed,
    ]);
  };
  const nameFrom = (header: string): string | null =>
    (named?.fromHeader &&
      header
        .replace(/[([].*/s, '')
        .trim()
        .toLowerCase()) ||
    null;

  return (
    <div className="overflow-clip rounded-lg border">
      <Table label="Preview of the file">
        <thead className="bg-canvas">
          <tr className="align-top">
            <td />
            {columns.map(({ column, letter, header, field, resource }) => (
              <th key={column} scope="col" className="min-w-34 p-1.5 text-left font-normal">
                <p className="mb-1 max-w-48 truncate px-1 text-xs font-medium">
                  <span className="text-muted">{letter}</span> {header}
                </p>
                <SelectField
                  label={`Column ${letter} holds`}
                  hideLabel
                  value={field}
                  onChange={({ target }) =>
                    choose({
                      column,
                      field: target.value,
                      resource: isNamed(target.value) ? nameFrom(header) : null,
                    })
                  }
                >
                  <option value="ignore">Leave out</option>
                  {Object.entries(fields).map(([id, title]) => (
                    <option key={id} value={id}>
                      {title}
                    </option>
                  ))}
                </SelectField>
                {named && isNamed(field) && (
                  <SettledField
                    key={resource}
                    label={`${named.label} of column ${letter}`}
                    hideLabel
                    placeholder={named.label}
                    className="mt-1"
                    value={resource ?? ''}
                    onSettle={(name) => choose({ column, field, resource: name || null })}
                  />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.rows.slice(0, ROWS_SHOWN).map(({ number, cells }) => (
            <tr key={number}>
              <th scope="row" className="w-8 bg-canvas px-2 text-right text-xs font-normal text-muted">
                {number}
              </th>
              {columns.map(({ column, field }) => (
                <td
                  key={column}
                  className={clsx(
                    'max-w-48 truncate px-4 py-1',
                    faults.some((fault) => fault.row === number && fault.column === column)
                      ? 'bg-bad-soft text-bad'
                      : field === 'ignore' && 'text-muted line-through',
                  )}
                >
                  {cells[column - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="border-t px-3 py-1.5 text-xs text-muted">
        {preview.rowCount > ROWS_SHOWN && `The first ${ROWS_SHOWN} of `}
        {countOf(preview.rowCount, 'row')}. Correct any column that was guessed wrong.
      </p>
    </div>
  );
}
