import { formatAmount } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { Delta } from '@/features/runs/delta';
import { isFeasible, RunStatus } from '@/features/runs/run-status';
import { formatChanceChange, formatPercent, formatSigned, NOTHING } from '@/features/runs/wording';
import { Badge } from '@/ui/badge';
import type { Column, Row } from './operations';

const isStatus = ({ section, label }: Row): boolean => section === 'FIGURES' && label === 'Status';
const isAmount = ({ label }: Row): boolean => /^(Cost|Present cost|Total .*)$/s.test(label);

function formatFor({ section, label }: Row): (size: number) => string {
  if (section === 'INPUTS') return (size) => String(+size.toPrecision(8));
  return label === 'Availability' || label === 'Unavailability' ? formatChanceChange : formatAmount;
}

interface ComparisonCellProps {
  row: Row;
  cell: Row['cells'][number];
  column: Column;
  baseline: Column;
}

export function ComparisonCell({
  row,
  cell: { text, number, delta },
  column,
  baseline,
}: ComparisonCellProps): ReactNode {
  if (isStatus(row)) {
    return (
      <span className="flex flex-wrap gap-1">
        <RunStatus run={column.run} />
        {column.undominated && <Badge>Undominated</Badge>}
      </span>
    );
  }
  if (text == null) return <span className="text-muted">{NOTHING}</span>;
  // Published catalogs number their versions, and "2 × 4" would read as a product.
  if (row.section === 'DESIGN' && number == null) return text.replace(/× (\d+)(?=, \d+ × |$)/g, '× v$1');
  if (row.section === 'SETTINGS') return text;
  const isFigure = row.section === 'FIGURES';
  // A gap is a difference already.
  if (!delta || number == null || (isFigure && row.label.startsWith('Gap to'))) return text;

  // Better and worse mean something only between valid answers to one question.
  const judged =
    isFigure && column.sameProblemAsBaseline && isFeasible(column.run) && isFeasible(baseline.run);
  const share = row.section !== 'INPUTS' && isAmount(row) && number !== delta && delta / (number - delta);
  return (
    <span className="flex flex-wrap items-baseline gap-x-2 in-data-crowded:flex-col">
      {text}{' '}
      <Delta
        change={delta}
        better={judged ? (row.label === 'Availability' ? 'more' : 'less') : undefined}
        format={formatFor(row)}
      >
        {share !== false && ` (${formatSigned(share, formatPercent)})`}
      </Delta>
    </span>
  );
}
