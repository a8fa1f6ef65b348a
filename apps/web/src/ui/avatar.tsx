import type { ReactNode } from 'react';

/** A person's initials. Their name always stands beside it, so it is hidden from screen readers. */
export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name
    .trim()
    .split(/\s+/, 2)
    .map((word) => /[\p{L}\p{N}]/u.exec(word)?.[0])
    .join('');
  return (
    <span
      aria-hidden
      data-initials={initials.toUpperCase()}
      className="grid size-6 shrink-0 place-items-center rounded-full bg-accent-soft text-[0.625rem] font-semibold text-accent before:content-[attr(data-initials)]"
    />
  );
}
