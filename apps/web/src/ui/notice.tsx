import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const looks = {
  info: { Icon: Info, box: 'border-accent/25 bg-accent-soft', icon: 'text-accent' },
  good: { Icon: CircleCheck, box: 'border-good/25 bg-good-soft', icon: 'text-good' },
  warn: { Icon: TriangleAlert, box: 'border-warn/30 bg-warn-soft', icon: 'text-warn' },
  bad: { Icon: CircleAlert, box: 'border-bad/25 bg-bad-soft', icon: 'text-bad' },
};

interface NoticeProps {
  tone?: keyof typeof looks;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, actions, children }: NoticeProps): ReactNode {
  const { Icon, box, icon } = looks[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={clsx('flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border px-3 py-2.5', box)}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2">
        <Icon className={clsx('mt-0.5', icon)} />
        <div className="min-w-0 flex-1">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}

const MOST_SHOWN = 50;

/** What went wrong, one line each. Shows nothing for an empty list. */
export function ErrorList({
  errors,
  title,
}: {
  errors: readonly { message: string }[];
  title?: string;
}): ReactNode {
  if (errors.length === 0) return null;
  return (
    <Notice tone="bad" title={title}>
      <ul className={clsx(errors.length > 1 && 'list-disc pl-4')}>
        {errors.slice(0, MOST_SHOWN).map((error, index) => (
          <li key={index}>{error.message}</li>
        ))}
        {errors.length > MOST_SHOWN && <li>And {errors.length - MOST_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}
