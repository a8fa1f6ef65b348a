'use client';

import { ArrowLeft, Printer } from 'lucide-react';
import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { useAddress } from '@/lib/use-address';
import { Button } from '@/ui/button';
import { useDocumentTitle } from '@/ui/page';
import { Time } from '@/ui/time';

const ReportContext = createContext(false);

/** In a report nothing may wait behind a click: every row and every period is laid out. */
export function useInReport(): boolean {
  return useContext(ReportContext);
}

/** Whether the address asks for the page as a report. */
export function useWantsReport(): boolean {
  return useAddress()[0].get('view') === 'report';
}

/** Charts are drawn once in the page's colours, so the screen must already look like paper. */
function useLightTheme(): void {
  useEffect(() => {
    const { dataset } = document.documentElement;
    const before = dataset.theme ?? 'system';
    dataset.theme = 'light';
    return () => void (dataset.theme = before);
  }, []);
}

interface ReportProps {
  title: string;
  subtitle: ReactNode;
  children: ReactNode;
}

/** A sheet as wide as the printed page, which is also its preview. */
export function Report({ title, subtitle, children }: ReportProps): ReactNode {
  const { team, viewer } = useSession();
  const [, changeAddress] = useAddress();
  const [madeAt] = useState(() => new Date().toISOString());
  useDocumentTitle(title);
  useLightTheme();
  return (
    <div className="mx-auto flex max-w-[210mm] flex-col gap-3 print:block print:max-w-none">
      <div className="flex justify-between print:hidden">
        <Button icon={ArrowLeft} onClick={() => changeAddress({ view: null }, { undoable: true })}>
          Back
        </Button>
        <Button variant="primary" icon={Printer} onClick={() => window.print()}>
          Print or save as PDF
        </Button>
      </div>
      <article
        data-report
        className="space-y-4 rounded-lg border bg-surface p-3 sm:p-[12mm] print:border-0 print:p-0"
      >
        <div className="border-b border-line-strong pb-3">
          <p className="text-xs text-muted">
            {team.name} · Report made by {viewer.name}, <Time value={madeAt} exact />
          </p>
          <h1 className="mt-1 text-2xl font-semibold tracking-tight">{title}</h1>
          <p className="mt-0.5 text-muted">{subtitle}</p>
        </div>
        <ReportContext value>{children}</ReportContext>
      </article>
    </div>
  );
}
