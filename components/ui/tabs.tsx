'use client';

import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { useUrlState } from './url-state';

const LIST = 'flex shrink-0 gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]';
const TAB =
  'flex h-10 shrink-0 items-center gap-1.5 border-b-2 px-2.5 font-medium whitespace-nowrap -outline-offset-2';

interface TabFace {
  label: string;
  icon?: LucideIcon;
  count?: number;
}

function tabClasses(isActive: boolean): string {
  return clsx(TAB, isActive ? 'border-accent' : 'border-transparent text-muted hover:text-fg');
}

function Face({ label, icon: Icon, count }: TabFace): ReactNode {
  return (
    <>
      {Icon && <Icon className="max-sm:hidden" />}
      {label}
      {count !== undefined && (
        <span className="rounded-full bg-hover px-1.5 text-xs tabular-nums">
          {count.toLocaleString('en')}
        </span>
      )}
    </>
  );
}

export interface TabItem extends TabFace {
  value: string;
  /** Mounted only while its tab is chosen. */
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: TabItem[];
  /** Without these two, use `UrlTabs`. */
  value: string;
  onValueChange(value: string): void;
  className?: string;
  panelClassName?: string;
}

export function Tabs(props: TabsProps): ReactNode {
  const { label, tabs, value, onValueChange, className, panelClassName = 'pt-4' } = props;
  return (
    <Primitive.Root value={value} onValueChange={onValueChange} className={className}>
      <Primitive.List aria-label={label} className={LIST}>
        {tabs.map((tab) => (
          <Primitive.Trigger
            key={tab.value}
            value={tab.value}
            className={tabClasses(tab.value === value)}
          >
            <Face {...tab} />
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.value} value={tab.value} className={panelClassName}>
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}

/** Tabs whose choice is in the query string (`?tab=`); the first is the default. */
export function UrlTabs({
  param = 'tab',
  ...rest
}: Omit<TabsProps, 'value' | 'onValueChange'> & { param?: string }): ReactNode {
  const first = rest.tabs[0]?.value ?? '';
  const [value, setValue] = useUrlState(param, first);
  const isKnown = rest.tabs.some((tab) => tab.value === value);
  return <Tabs {...rest} value={isKnown ? value : first} onValueChange={setValue} />;
}

interface LinkTabsProps {
  label: string;
  links: (TabFace & { href: string; active: boolean })[];
  className?: string;
}

/** On a narrow screen the row scrolls, and the present page's tab may lie beyond its edge. */
function reveal(tab: HTMLElement | null): void {
  const row = tab?.parentElement;
  if (row) row.scrollLeft += tab.getBoundingClientRect().right - row.getBoundingClientRect().right;
}

/** Looks like tabs, and leads to other pages. */
export function LinkTabs({ label, links, className }: LinkTabsProps): ReactNode {
  return (
    <nav aria-label={label} className={clsx(LIST, className)}>
      {links.map(({ href, active, ...face }) => (
        <Link
          key={href}
          href={href}
          aria-current={active ? 'page' : undefined}
          ref={active ? reveal : undefined}
          className={tabClasses(active)}
        >
          <Face {...face} />
        </Link>
      ))}
    </nav>
  );
}
