'use client';

import { useSyncExternalStore, type ReactNode } from 'react';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const date = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });
const dateAndTime = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function describe(moment: Date): string {
  const ahead = moment.getTime() - Date.now();
  const distance = Math.abs(ahead);
  if (distance < MINUTE) return 'just now';
  if (distance < HOUR) return relative.format(Math.trunc(ahead / MINUTE), 'minute');
  if (distance < DAY) return relative.format(Math.trunc(ahead / HOUR), 'hour');
  if (distance < 14 * DAY) return relative.format(Math.round(ahead / DAY), 'day');
  return date.format(moment);
}

function everyHalfMinute(notify: () => void): () => void {
  const timer = setInterval(notify, MINUTE / 2);
  return () => clearInterval(timer);
}

/** "5 minutes ago", with the exact time on hover. With `exact`, the date and time, as a report needs them. */
export function Time({ value, exact }: { value: string; exact?: boolean }): ReactNode {
  const moment = new Date(value);
  const text = useSyncExternalStore(everyHalfMinute, () =>
    exact ? dateAndTime.format(moment) : describe(moment),
  );
  return (
    <time dateTime={value} title={dateAndTime.format(moment)} className="whitespace-nowrap">
      {text}
    </time>
  );
}
