import type { ReactNode } from 'react';
import { Table, Td, Th } from './table';

export interface Column<Row> {
  heading: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Left-aligned. The first column always is; the others are taken to hold figures. */
  text?: boolean;
  secondary?: boolean;
  className?: string;
}

interface ColumnTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** The first names each row. Write `condition && column` for one that is not always there. */
  columns: readonly (Column<Row> | false)[];
  highlight?: (row: Row) => boolean;
}

/** A plain table of figures, from a list of its columns. */
export function ColumnTable<Row>({ label, rows, columns, highlight }: ColumnTableProps<Row>): ReactNode {
  const [first, ...rest] = columns.filter((column) => column !== false);
  return (
    <Table label={label}>
      <thead>
        <tr>
          <Th>{first.heading}</Th>
          {rest.map(({ heading, text, secondary }, place) => (
            <Th key={place} numeric={!text} secondary={secondary}>
              {heading}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className={highlight?.(row) ? 'bg-accent-soft' : undefined}>
            <Th scope="row" className={first.className}>
              {first.cell(row, index)}
            </Th>
            {rest.map(({ cell, text, secondary, className }, place) => (
              <Td key={place} numeric={!text} secondary={secondary} className={className}>
                {cell(row, index)}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
