import type { KeyboardEvent } from 'react';
import type { Cell } from './edits';

const PAGE_ROWS = 12;

/** Where a key moves the cursor, before it is held within the grid; undefined if the key does not move it. */
export function destinationOf(event: KeyboardEvent, { row, column }: Cell, last: Cell): Cell | undefined {
  const far = event.ctrlKey || event.metaKey;
  switch (event.key) {
    case 'ArrowUp':
      return { row: far ? 0 : row - 1, column };
    case 'ArrowDown':
      return { row: far ? last.row : row + 1, column };
    case 'ArrowLeft':
      return { row, column: far ? 0 : column - 1 };
    case 'ArrowRight':
      return { row, column: far ? last.column : column + 1 };
    case 'PageUp':
      return { row: Math.max(0, row - PAGE_ROWS), column };
    case 'PageDown':
      return { row: row + PAGE_ROWS, column };
    case 'Home':
      return { row: far ? 0 : row, column: 0 };
    case 'End':
      return { row: far ? last.row : row, column: last.column };
    case 'Tab': {
      // Past either end of the row, Tab leaves the grid, so that the keyboard is never trapped.
      const next = column + (event.shiftKey ? -1 : 1);
      return next < 0 || next > last.column ? undefined : { row, column: next };
    }
  }
}

/** A key that types a character. AltGr reports as Ctrl and Alt together. */
export function isTyping(event: KeyboardEvent): boolean {
  return [...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
}

export const SHORTCUTS = [
  ['Arrows, Tab, Home, End, Page Up, Page Down', 'Move; with Ctrl, to the edge'],
  ['Shift + move, Ctrl + A', 'Select'],
  ['Type, Enter or F2', 'Edit the cell; Escape takes it back'],
  ['Enter on a heading', 'Sort'],
  ['Delete', 'Clear the selected cells'],
  ['Ctrl + C, X, V', 'Copy, cut and paste, also with a spreadsheet'],
  ['Ctrl + Z, Y', 'Undo, redo'],
  ['Ctrl + Enter', 'Add a row below'],
  ['Ctrl + Delete', 'Remove the selected rows'],
  ['Shift + Enter', 'Open the row’s details, where it has any'],
] as const;
