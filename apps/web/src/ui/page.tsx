'use client';

import { ChevronRight } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Link } from './link';

interface PageProps {
  title: string;
  breadcrumbs?: { label: string; href: string }[];
  /** Badges beside the title. */
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Redoubt`;
  }, [title]);
}

/** The frame of every page inside the shell: its heading, its actions, and its content in one column. */
export function Page({ title, breadcrumbs, badges, description, actions, children }: PageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <div className="flex flex-col gap-4">
      <div>
        {breadcrumbs && (
          <nav
            aria-label="Breadcrumb"
            className="mb-0.5 flex items-center gap-1 text-xs text-muted print:hidden"
          >
            {breadcrumbs.map(({ label, href }) => (
              <span key={href} className="flex min-w-0 items-center gap-1 first:shrink-0">
                <Link href={href} className="truncate py-1 hover:text-ink hover:underline">
                  {label}
                </Link>
                <ChevronRight className="size-3" />
              </span>
            ))}
          </nav>
        )}
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-72">
            <div className="flex min-h-8 flex-wrap items-center gap-x-2.5 gap-y-1">
              <h1 className="min-w-0 text-xl font-semibold tracking-tight">{title}</h1>
              {badges}
            </div>
            {description && <div className="mt-0.5 max-w-3xl text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
        </div>
      </div>
      {children}
    </div>
  );
}
