'use client';

import clsx from 'clsx';
import { usePathname, useSearchParams } from 'next/navigation';
import { useId, type MouseEvent, type ReactNode } from 'react';

export interface Tab<Id extends string> {
  id: Id;
  label: string;
  count?: number;
}

/** The tab that the address names with `?tab=`, else the first. */
export function useTab<Id extends string>(tabs: readonly Tab<Id>[]): Id {
  const wanted = useSearchParams().get('tab');
  return (tabs.find((tab) => tab.id === wanted) ?? tabs[0]).id;
}

/** The router follows the history, and this way it does not ask the server for the same page again. */
export function openTab(id: string): void {
  const url = new URL(window.location.href);
  if (url.searchParams.get('tab') === id) return;
  url.searchParams.set('tab', id);
  window.history.pushState(null, '', url);
}

/** Sections of one page. They are links, so each can be shared and the back button works. */
export function Tabs<Id extends string>({
  label,
  tabs,
}: {
  label: string;
  tabs: readonly Tab<Id>[];
}): ReactNode {
  const current = useTab(tabs);
  const pathname = usePathname();
  const search = useSearchParams();
  const hrefOf = (id: Id): string => {
    const next = new URLSearchParams(search);
    next.set('tab', id);
    return `${pathname}?${next}`;
  };
  const open = (event: MouseEvent, id: Id): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    openTab(id);
  };
  return (
    <nav
      aria-label={label}
      className="flex shrink-0 flex-wrap gap-x-1 shadow-[inset_0_-1px_var(--color-line)] print:hidden"
    >
      {tabs.map((tab) => (
        <a
          key={tab.id}
          href={hrefOf(tab.id)}
          onClick={(event) => open(event, tab.id)}
          aria-current={tab.id === current ? 'page' : undefined}
          className={clsx(
            'flex h-9 items-center gap-1.5 border-b-2 px-2.5 font-medium whitespace-nowrap -outline-offset-2',
            tab.id === current ? 'border-accent' : 'border-transparent text-muted hover:text-ink',
          )}
        >
          {tab.label}
          {tab.count !== undefined && (
            <span className="rounded bg-sunken px-1 text-xs text-muted tabular-nums">{tab.count}</span>
          )}
        </a>
      ))}
    </nav>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A choice among a few short options, all in sight. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className="inline-flex w-fit flex-wrap rounded-md border bg-sunken p-0.5"
    >
      {options.map((option) => (
        <label
          key={option.value}
          className="relative flex h-6.5 items-center rounded px-2.5 font-medium whitespace-nowrap text-muted outline-accent has-checked:bg-surface has-checked:text-ink has-checked:shadow-xs has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
