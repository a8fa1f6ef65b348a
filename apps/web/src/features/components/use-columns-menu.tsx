'use client';

import { RESERVED_RESOURCE_NAMES, type Version } from '@redoubt/solver';
import { Columns3, Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { textOf } from '@/lib/form';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/ui/menu';
import { FAILURE_WAY_IDS, FAILURE_WAYS, waysOf, type FailureWay } from './failure-ways';

interface ColumnsMenu {
  ways: FailureWay[];
  resources: string[];
  menu: ReactNode;
}

/** Everything that has been seen, in order. A column then stays when its last value is cleared. */
function useAccumulated<Item>(present: readonly Item[]): [Item[], (item: Item) => void] {
  const [seen, setSeen] = useState([...present]);
  const all = present.every((item) => seen.includes(item)) ? seen : [...new Set([...seen, ...present])];
  if (all !== seen) setSeen(all);
  return [all, (item) => setSeen([...new Set([...all, item])])];
}

/** Which failure and resource columns a grid of components shows: those in use, and those that the person adds. */
export function useColumnsMenu(rows: readonly Version[], resourcesInUse: readonly string[]): ColumnsMenu {
  const waysInUse = useMemo(() => [...new Set(rows.flatMap(waysOf))], [rows]);
  const [shownWays, addWay] = useAccumulated<FailureWay>(waysInUse.length > 0 ? waysInUse : ['availability']);
  const [resources, addResource] = useAccumulated(resourcesInUse.length > 0 ? resourcesInUse : ['cost']);
  const [naming, setNaming] = useState<{ error?: string }>();

  const add = (form: FormData): void => {
    const typed = textOf(form, 'name').trim();
    const name = ['cost', ...resources].find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
    if (!name || [...RESERVED_RESOURCE_NAMES, 'capacity', 'time'].includes(name.toLowerCase())) {
      return setNaming({ error: `“${name}” cannot be the name of a resource.` });
    }
    addResource(name);
    setNaming(undefined);
  };

  const menu = (
    <>
      <Menu
        align="start"
        trigger={
          <Button small variant="ghost" icon={Columns3}>
            Add column
          </Button>
        }
      >
        <MenuLabel>How it fails</MenuLabel>
        {FAILURE_WAY_IDS.map((way) => (
          <MenuItem key={way} disabled={shownWays.includes(way)} onSelect={() => addWay(way)}>
            {FAILURE_WAYS[way].label}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Plus} onSelect={() => setNaming({})}>
          Another resource…
        </MenuItem>
      </Menu>
      {naming && (
        <FormDialog
          title="Add a resource"
          submitLabel="Add column"
          onSubmit={add}
          onClose={() => setNaming(undefined)}
        >
          <TextField
            label="Name"
            name="name"
            required
            maxLength={40}
            error={naming.error}
            hint="Anything that units use up and that you may want to limit, such as weight, volume or power."
          />
        </FormDialog>
      )}
    </>
  );
  return { ways: FAILURE_WAY_IDS.filter((way) => shownWays.includes(way)), resources, menu };
}
