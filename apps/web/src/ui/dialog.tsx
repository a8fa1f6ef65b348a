'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Action } from '@/lib/use-action';
import { Button, IconButton } from './button';
import { ErrorList } from './notice';

export interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  footer?: ReactNode;
  children?: ReactNode;
}

/** A modal dialog that is open while it is rendered. The browser traps the focus and handles Escape. */
export function Dialog({
  title,
  description,
  wide,
  onClose,
  onSubmit,
  footer,
  children,
}: DialogProps & { onSubmit?: (form: FormData) => void }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input:not(:disabled), textarea, select')?.focus();
    // Closing before it leaves the document hands the focus back to what opened it.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      onCancel={(event) => {
        // Dismissing a file picker sends a `cancel` that bubbles up to here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      className={clsx(
        'mx-auto mt-[6dvh] w-[calc(100%-1rem)] rounded-xl border bg-surface text-left font-normal whitespace-normal text-ink shadow-raised backdrop:bg-[#0a0e12]/50',
        wide ? 'max-w-4xl' : 'max-w-md',
      )}
    >
      <form
        className="flex max-h-[86dvh] flex-col"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.(new FormData(event.currentTarget));
        }}
      >
        <div className="flex items-start justify-between gap-3 pt-4 pr-3 pl-5">
          <div className="min-w-0">
            <h2 id={id} className="pt-0.5 text-base font-semibold">
              {title}
            </h2>
            {description && <p className="mt-1 text-muted">{description}</p>}
          </div>
          <IconButton icon={X} label="Close" small onClick={onClose} />
        </div>
        <div className="flex flex-col gap-3 overflow-y-auto px-5 pt-3 pb-5 *:shrink-0">{children}</div>
        {footer && <div className="flex flex-wrap justify-end gap-2 border-t px-5 py-3">{footer}</div>}
      </form>
    </dialog>
  );
}

interface FormDialogProps extends Omit<DialogProps, 'footer'> {
  submitLabel: string;
  danger?: boolean;
  disabled?: boolean;
  /** Its `busy` and `errors` are shown. */
  action?: Pick<Action, 'busy' | 'errors'>;
  onSubmit: (form: FormData) => void;
}

/** A dialog with Cancel and one submit button. Without fields it asks for confirmation. */
export function FormDialog({
  submitLabel,
  danger,
  disabled,
  action,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const footer = (
    <>
      <Button onClick={dialog.onClose}>Cancel</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={action?.busy} disabled={disabled}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      {children}
      <ErrorList errors={action?.errors ?? []} />
    </Dialog>
  );
}
