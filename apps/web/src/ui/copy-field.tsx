'use client';

import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button';
import { Field, type FieldProps } from './field';

export function CopyField({ value, ...field }: FieldProps & { value: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // The clipboard API needs HTTPS or loopback; the older command does not.
      setCopied(document.execCommand('copy'));
    }
  };
  return (
    <Field {...field}>
      {(control) => (
        <div className="flex gap-2">
          <input ref={input} readOnly value={value} className="control font-mono text-xs" {...control} />
          <Button icon={copied ? Check : Copy} onClick={copy}>
            {copied ? 'Copied' : 'Copy'}
          </Button>
        </div>
      )}
    </Field>
  );
}
