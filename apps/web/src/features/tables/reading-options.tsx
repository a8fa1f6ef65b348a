'use client';

import { useState, type ReactNode } from 'react';
import type { TableOptions, TableReadingFieldsFragment } from '@/generated/graphql';
import { SelectField } from '@/ui/field';
import { SettledField } from './settled-field';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  shift_jis: 'Japanese',
  gb18030: 'Chinese',
  'euc-kr': 'Korean',
};
const DELIMITERS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' };
const DECIMALS = { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' };

interface ReadingOptionsProps {
  reading: TableReadingFieldsFragment;
  options: TableOptions;
  forCatalog: boolean;
  onChange: (options: TableOptions) => void;
}

/** What is normally found from the file. It unfolds by itself when a fault can be settled here. */
export function ReadingOptions({
  reading: { preview, faults },
  options,
  forCatalog,
  onChange,
}: ReadingOptionsProps): ReactNode {
  const [open, setOpen] = useState(false);
  if (!open && faults.some(({ option }) => option && option !== 'columns' && option !== 'sheet'))
    setOpen(true);
  // Another way of cutting the file up gives other columns, to which earlier corrections do not apply.
  const recut = (change: TableOptions): void => onChange({ ...options, ...change, columns: null });
  const choice = (
    label: string,
    value: string,
    choices: Record<string, string>,
    choose: (value: string | null) => void,
  ): ReactNode => (
    <SelectField label={label} value={value} onChange={(event) => choose(event.target.value || null)}>
      <option value="">From the file</option>
      {Object.entries(choices).map(([id, name]) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </SelectField>
  );
  return (
    <>
      {preview.sheets.length > 1 && (
        <SelectField
          label="Sheet"
          className="max-w-64"
          value={faults.some(({ option }) => option === 'sheet') ? '' : (preview.sheet ?? '')}
          onChange={(event) => recut({ sheet: event.target.value, headerRow: null })}
        >
          <option value="" disabled>
            Choose a sheet
          </option>
          {preview.sheets.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="w-fit text-xs font-medium text-muted hover:text-ink">
          How the file is read
        </summary>
        <div className="mt-2 grid grid-cols-2 gap-3 sm:grid-cols-3">
          <SettledField
            key={options.sheet}
            label="Header row"
            type="number"
            min={0}
            hint="0 if there is none."
            placeholder={String(preview.headerRow)}
            value={String(options.headerRow ?? '')}
            onSettle={(text) => recut({ headerRow: /^\d{1,6}$/.test(text) ? Number(text) : null })}
          />
          {choice('Decimal mark', options.decimal ?? '', DECIMALS, (decimal) =>
            onChange({ ...options, decimal }),
          )}
          {preview.format !== 'xlsx' &&
            choice('Separator', options.delimiter ?? '', DELIMITERS, (delimiter) => recut({ delimiter }))}
          {preview.format !== 'xlsx' &&
            choice('Encoding', options.encoding ?? '', ENCODINGS, (encoding) =>
              onChange({ ...options, encoding }),
            )}
          {forCatalog &&
            choice(
              'Probabilities',
              String(options.percent ?? ''),
              { false: 'Fractions: 0.98', true: 'Percentages: 98' },
              (percent) => onChange({ ...options, percent: percent ? percent === 'true' : null }),
            )}
          {forCatalog && (
            <SettledField
              label="Category"
              hint="For rows that name none."
              value={options.category ?? ''}
              onSettle={(text) => onChange({ ...options, category: text || null })}
            />
          )}
        </div>
      </details>
    </>
  );
}
