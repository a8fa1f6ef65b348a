import { useState } from 'react';
import { graphql } from '@/generated';
import type { TableOptions } from '@/generated/graphql';
import { readBase64 } from '@/lib/files';
import { useAction, type UserError } from '@/lib/use-action';

export const TABLE_READING = graphql(`
  fragment TableReadingFields on TableReading {
    faults {
      message
      row
      column
      option
    }
    notices {
      message
    }
    preview {
      format
      encoding
      sheets
      sheet
      headerRow
      rowCount
      columns {
        column
        letter
        header
        field
        resource
      }
      rows {
        number
        cells
      }
    }
  }
`);

/** The server has the same limit; here it spares sending a file that would be refused. */
const MOST_MEGABYTES = 20;

export interface TableUpload {
  name?: string;
  /** The arguments that the API's queries and imports of tables share. Absent until a file is chosen. */
  input?: { file: { base64: string }; options: TableOptions };
  errors: readonly UserError[];
  choose: (file: File) => void;
  setOptions: (options: TableOptions) => void;
}

/** A chosen file, and the person's corrections to how it is read. */
export function useTableUpload(): TableUpload {
  const action = useAction();
  const [upload, setUpload] = useState<Pick<TableUpload, 'name' | 'input'>>({});
  return {
    ...upload,
    errors: action.errors,
    choose: (file) =>
      void action.run(async () => {
        setUpload({});
        if (file.size > MOST_MEGABYTES * 2 ** 20)
          throw new Error(`${file.name} is larger than the limit of ${MOST_MEGABYTES} MB.`);
        setUpload({ name: file.name, input: { file: { base64: await readBase64(file) }, options: {} } });
      }),
    setOptions: (options) => setUpload({ ...upload, input: upload.input && { ...upload.input, options } }),
  };
}
