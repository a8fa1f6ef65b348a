import { formatAmount } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { Delta } from '@/features/runs/delta';
import { isFeasible, RunStatus } from '@/features/runs/run-status';
import { formatPercent, formatSigned, NOTHING } from '@/features/runs/wording';
import { Badge } from '@/ui/badge';
import type { Column, Row } from './operations';

const isStatus = ({ section, label }: Row): boolean => section === 'FIGURES' && label === 'Status';
const isAmount = ({ label }: Row): boolean => /^(Cost|Present cost|Total .*)$/s.test(label);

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
  const isFigure = row.section === 'FIGURES';
  // A gap is a difference already.
  if (!delta || number == null || (isFigure && row.label.startsWith('Gap to'))) return text;

  // Better and worse mean something only between valid answers to one question.
  const judged =
    isFigure && column.sameProblemAsBaseline && isFeasible(column.run) && isFeasible(baseline.run);
  const share = row.section !== 'INPUTS' && isAmount(row) && number !== delta && delta / (number - delta);
  return (
    <span className="flex flex-wrap items-baseline gap-x-2">
      {text}{' '}
      <Delta
        change={delta}
        better={judged ? (row.label === 'Availability' ? 'more' : 'less') : undefined}
        format={
          isFigure
            ? formatAmount
            : (size) =>
                size >= 100 ? formatAmount(Math.round(size * 1000) / 1000) : String(+size.toPrecision(4))
        }
      >
        {share !== false && ` (${formatSigned(share, formatPercent)})`}
      </Delta>
    </span>
  );
}
