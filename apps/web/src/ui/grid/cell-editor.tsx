import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Cell } from './edits';

interface CellEditorProps {
  label: string;
  initial: string;
  /** `text` is undefined when the edit is taken back; `step` is absent when the focus went elsewhere. */
  onFinish: (text: string | undefined, step?: Cell) => void;
}

const ROW_STEPS = new Map([
  ['Enter', 1],
  ['ArrowDown', 1],
  ['ArrowUp', -1],
]);

/** A text area, not an input, because an input would drop the line breaks of a note. */
export function CellEditor({ label, initial, onFinish }: CellEditorProps): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null);
  const finished = useRef(false);
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.setSelectionRange(initial.length, initial.length);
  }, [initial]);

  const finish: CellEditorProps['onFinish'] = (text, step) => {
    if (finished.current) return;
    finished.current = true;
    onFinish(text, step);
    if (step) input.current?.closest<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { key, shiftKey, currentTarget, nativeEvent } = event;
    if (nativeEvent.isComposing || !(ROW_STEPS.has(key) || key === 'Tab' || key === 'Escape')) return;
    event.preventDefault();
    const step = { row: ROW_STEPS.get(key) ?? 0, column: key === 'Tab' ? (shiftKey ? -1 : 1) : 0 };
    finish(key === 'Escape' ? undefined : currentTarget.value, step);
  };

  return (
    <textarea
      ref={input}
      aria-label={label}
      defaultValue={initial}
      rows={1}
      wrap="off"
      spellCheck={false}
      className="absolute inset-0 size-full resize-none overflow-hidden bg-surface px-2 py-1 [text-align:inherit] text-ink outline-2 -outline-offset-2 outline-accent"
      onKeyDown={onKeyDown}
      onBlur={(event) => finish(event.target.value)}
    />
  );
}
