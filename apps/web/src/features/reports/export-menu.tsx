'use client';

import { ChevronDown, Download, FileJson, FileSpreadsheet, FileText, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadUrl } from '@/lib/download';
import { useAddress } from '@/lib/use-address';
import { Button } from '@/ui/button';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu';

interface ExportMenuProps {
  files: { xlsx: string; csv: string; json?: string };
  /** What the files hold, where that is more than the page shows. */
  note?: string;
  /** For a page that can turn into a report. */
  report?: boolean;
}

export function ExportMenu({ files: { xlsx, csv, json }, note, report }: ExportMenuProps): ReactNode {
  const [, changeAddress] = useAddress();
  const trigger = (
    <Button icon={Download}>
      Export <ChevronDown className="-mr-1 text-muted" />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {note && <MenuLabel>{note}</MenuLabel>}
      <MenuItem icon={FileSpreadsheet} onSelect={() => downloadUrl(xlsx)}>
        Excel workbook
      </MenuItem>
      <MenuItem icon={FileText} onSelect={() => downloadUrl(csv)}>
        CSV file
      </MenuItem>
      {json && (
        <MenuItem icon={FileJson} onSelect={() => downloadUrl(json)}>
          Result document (JSON)
        </MenuItem>
      )}
      {report && (
        <>
          <MenuSeparator />
          <MenuItem icon={Printer} onSelect={() => changeAddress({ view: 'report' }, { undoable: true })}>
            Report to print
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
