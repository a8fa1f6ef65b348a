import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from './link';

const variants = {
  primary: 'border-transparent bg-accent text-on-accent hover:bg-accent-hover',
  secondary: 'border-line-strong bg-surface text-ink hover:bg-sunken',
  ghost: 'border-transparent text-muted hover:bg-sunken hover:text-ink',
  danger: 'border-bad/50 bg-surface text-bad hover:bg-bad-soft',
};

interface Look {
  variant?: keyof typeof variants;
  small?: boolean;
  icon?: LucideIcon;
}

const base =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap disabled:pointer-events-none disabled:opacity-50 print:hidden';

export function buttonClass({ variant = 'secondary', small }: Look = {}): string {
  return clsx(base, variants[variant], small ? 'h-7 px-2 text-xs' : 'h-8 px-3');
}

export type ButtonProps = ComponentProps<'button'> & Look & { busy?: boolean };

/**
 * A busy button ignores presses but stays enabled, so that it keeps the keyboard's focus. One that can be busy also
 * ignores the second half of a double click, as the server may have answered the first by then.
 */
export function Button({
  variant,
  small,
  icon: Icon,
  busy,
  className,
  children,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={busy || undefined}
      className={clsx(buttonClass({ variant, small }), className)}
      onClick={(event) =>
        busy || (busy === false && event.detail > 1) ? event.preventDefault() : onClick?.(event)
      }
      {...rest}
    >
      {busy ? <LoaderCircle className="motion-safe:animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  small,
  icon: Icon,
  className,
  children,
  ...rest
}: LinkProps & Look): ReactNode {
  return (
    <Link className={clsx(buttonClass({ variant, small }), className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

type IconButtonProps = ComponentProps<'button'> & Look & { icon: LucideIcon; label: string };

export function IconButton({
  icon: Icon,
  label,
  variant = 'ghost',
  small,
  className,
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(base, variants[variant], small ? 'size-7' : 'size-8', className)}
      {...rest}
    >
      <Icon />
    </button>
  );
}
