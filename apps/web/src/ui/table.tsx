import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

/** A table that scrolls sideways inside its own box, by keyboard too, where the screen is narrow. */
export function Table({ label, className, ...rest }: { label: string } & ComponentProps<'table'>): ReactNode {
  return (
    <div tabIndex={0} role="group" aria-label={label} className="relative overflow-x-auto -outline-offset-2">
      <table
        aria-label={label}
        className={clsx(
          'w-full [&_tbody_tr]:border-t [&_tfoot]:font-semibold [&_tfoot_tr]:border-t [&_tfoot_tr]:border-line-strong',
          className,
        )}
        {...rest}
      />
    </div>
  );
}

interface CellLook {
  /** Right-aligned, in digits of equal width. */
  numeric?: boolean;
  /** Left out on narrow screens. */
  secondary?: boolean;
}

const cellClass = ({ numeric, secondary }: CellLook): string =>
  clsx(
    'px-3 py-2 first:pl-4 last:pr-4',
    numeric ? 'text-right whitespace-nowrap tabular-nums' : 'text-cell text-left',
    secondary && 'max-md:hidden',
  );

export function Th({ numeric, secondary, className, ...rest }: CellLook & ComponentProps<'th'>): ReactNode {
  const look = rest.scope?.startsWith('row')
    ? 'font-medium'
    : 'text-xs font-medium whitespace-nowrap text-muted';
  return <th scope="col" className={clsx(cellClass({ numeric, secondary }), look, className)} {...rest} />;
}

export function Td({ numeric, secondary, className, ...rest }: CellLook & ComponentProps<'td'>): ReactNode {
  return <td className={clsx(cellClass({ numeric, secondary }), className)} {...rest} />;
}
