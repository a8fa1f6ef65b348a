import { Keyboard, PanelRightOpen, Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '../button';
import { Dialog } from '../dialog';
import { FactList } from '../facts';
import { SearchField } from '../field';
import { SHORTCUTS } from './keys';
import type { Grid } from './use-grid';

interface GridToolbarProps<Row> {
  grid: Grid<Row>;
  noun: string;
  editable: boolean;
  searchable?: boolean;

  children?: ReactNode;
}

export function GridToolbar<Row>({
  grid,
  noun,
  editable,
  searchable,
  children,
}: GridToolbarProps<Row>): ReactNode {
  const { sheet, active } = grid;
  const [showKeys, setShowKeys] = useState(false);
  return (
    <div className="flex flex-wrap items-center gap-1.5 border-b p-1.5 print:hidden">
      {searchable && (
        <SearchField
          label={`Search ${noun}s`}
          value={sheet.search}
          onChange={(event) => {
            sheet.arrange(event.target.value, sheet.sort);
            grid.moveTo({ row: 0, column: 0 });
          }}
        />
      )}
      {grid.addRow && (
        <Button small icon={Plus} onClick={grid.addRow}>
          Add {noun}
        </Button>
      )}
      {grid.openDetails && (
        <Button
          small
          variant="ghost"
          icon={PanelRightOpen}
          disabled={active.row < 0}
          onClick={grid.openDetails}
        >
          Details
        </Button>
      )}
      {children}
      <div className="ml-auto flex">
        {grid.addRow && (
          <IconButton
            small
            icon={Trash2}
            label="Remove the selected rows"
            disabled={!grid.removeRows}
            onClick={grid.removeRows}
          />
        )}
        {editable && (
          <IconButton small icon={Undo2} label="Undo" disabled={!sheet.undo} onClick={sheet.undo} />
        )}
        {editable && (
          <IconButton small icon={Redo2} label="Redo" disabled={!sheet.redo} onClick={sheet.redo} />
        )}
        <IconButton
          small
          icon={Keyboard}
          label="Keyboard shortcuts"
          className="max-sm:hidden"
          onClick={() => setShowKeys(true)}
        />
      </div>
      {showKeys && (
        <Dialog
          title="Keys of the grid"
          description="On a Mac, ⌘ takes the place of Ctrl."
          onClose={() => setShowKeys(false)}
        >
          <FactList facts={SHORTCUTS.map(([label, value]) => ({ label, value }))} />
        </Dialog>
      )}
    </div>
  );
}
