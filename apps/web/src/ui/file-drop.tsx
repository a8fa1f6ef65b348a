'use client';

import clsx from 'clsx';
import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface FileDropProps {
  label: string;
  hint: string;
  accept: string;
  /** The name of the file already chosen; the area then shrinks to one line. */
  chosen?: string;
  onFile: (file: File) => void;
}

/** A file input stretched over a drop area, so that click, keyboard and drag all work natively. */
export function FileDrop({ label, hint, accept, chosen, onFile }: FileDropProps): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <div
      className={clsx(
        'relative flex items-center rounded-lg border border-dashed border-line-strong px-3 outline-accent hover:bg-canvas has-focus-visible:outline-2',
        chosen ? 'gap-2 py-2' : 'flex-col gap-1 py-8 text-center',
        over && 'bg-accent-soft',
      )}
    >
      <FileUp className={clsx('text-muted', !chosen && 'size-6')} />
      <p className="max-w-full truncate font-medium">{chosen ?? 'Choose a file, or drop it here'}</p>
      <p className={clsx('text-xs text-muted', chosen && 'ml-auto shrink-0')}>
        {chosen ? 'Choose another' : hint}
      </p>
      <input
        type="file"
        aria-label={label}
        accept={accept}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={(event) => {
          const file = event.target.files?.[0];
          if (file) onFile(file);
          // Otherwise choosing the same file again, after mending it, would do nothing.
          event.target.value = '';
        }}
      />
    </div>
  );
}
