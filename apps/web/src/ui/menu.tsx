'use client';

import * as Dropdown from '@radix-ui/react-dropdown-menu';
import clsx from 'clsx';
import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './button';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-52 overflow-y-auto rounded-lg border bg-surface p-1 shadow-raised outline-none"
        >
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** The "…" button with the less common actions. */
export function MoreMenu({
  label = 'More actions',
  small,
  children,
}: {
  label?: string;
  small?: boolean;
  children: ReactNode;
}): ReactNode {
  const trigger = (
    <IconButton icon={Ellipsis} label={label} small={small} variant={small ? 'ghost' : 'secondary'} />
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

interface MenuItemProps {
  icon?: LucideIcon;
  danger?: boolean;
  disabled?: boolean;
  /** Makes the item one of several choices. */
  checked?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({
  icon: Icon,
  danger,
  disabled,
  checked,
  onSelect,
  children,
}: MenuItemProps): ReactNode {
  return (
    <Dropdown.Item
      disabled={disabled}
      // After the menu has handed the focus back, so that a dialog opened from here returns it there too.
      onSelect={() => setTimeout(() => setTimeout(onSelect))}
      {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
      className={clsx(
        'flex h-8 cursor-pointer items-center gap-2 rounded px-2 outline-none data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-sunken',
        danger && 'text-bad',
      )}
    >
      {Icon && <Icon className={danger ? undefined : 'text-muted'} />}
      <span className="flex-1 truncate">{children}</span>
      {checked && <Check className="text-accent" />}
    </Dropdown.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Dropdown.Label className="truncate px-2 py-1 text-xs text-muted">{children}</Dropdown.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Dropdown.Separator className="-mx-1 my-1 border-t" />;
}
