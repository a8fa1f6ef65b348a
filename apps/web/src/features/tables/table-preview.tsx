'use client';

import type { ReactNode } from 'react';
import type { TableReadingFieldsFragment } from '@/generated/graphql';
import { FileDrop } from '@/ui/file-drop';
import { ErrorList, Notice } from '@/ui/notice';
import { QueryState, type Pending } from '@/ui/states';
import { ColumnMapping, type Mapping } from './column-mapping';
import { ReadingOptions } from './reading-options';
import type { TableUpload } from './use-table-upload';

interface TablePreviewProps extends Mapping {
  upload: TableUpload;
  /** The latest reading, or while the next is on its way the one before. */
  reading: TableReadingFieldsFragment | undefined;
  query: Pending;
  hint: string;
  forCatalog?: boolean;
}

/** Choosing a spreadsheet, seeing how it was understood, and correcting that. */
export function TablePreview({
  upload,
  reading,
  query,
  hint,
  forCatalog = false,
  ...mapping
}: TablePreviewProps): ReactNode {
  const options = upload.input?.options;
  return (
    <>
      <FileDrop
        label="Table file"
        hint={`CSV, TSV or XLSX. ${hint}`}
        accept=".csv,.tsv,.txt,.xlsx"
        chosen={upload.name}
        onFile={upload.choose}
      />
      <ErrorList errors={upload.errors} />
      {options && (!reading || Boolean(query.error)) && <QueryState query={query} />}
      {options && reading && (
        <>
          <ReadingOptions
            reading={reading}
            options={options}
            forCatalog={forCatalog}
            onChange={upload.setOptions}
          />
          {reading.preview.columns.length > 0 && (
            <ColumnMapping
              {...mapping}
              reading={reading}
              choices={[options.columns ?? []].flat()}
              onChange={(columns) => upload.setOptions({ ...options, columns })}
            />
          )}
          <ErrorList title="Nothing is imported until these are settled" errors={reading.faults} />
          {reading.notices.length > 0 && (
            <Notice>
              <ul>
                {reading.notices.map(({ message }, index) => (
                  <li key={index}>{message}</li>
                ))}
              </ul>
            </Notice>
          )}
        </>
      )}
    </>
  );
}
