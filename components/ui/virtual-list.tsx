'use client';

import { useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import type { Virtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactNode, Ref } from 'react';

const OVERSCAN = 12;

interface ListProps<Item> {
  label: string;
  items: readonly Item[];
  itemKey(item: Item, index: number): string | number;
  /** A first guess in pixels; rows are then measured, and may differ and grow. */
  estimateSize: number;
  /** Brought into view whenever it changes. */
  activeIndex?: number;
  children(item: Item, index: number): ReactNode;
}

interface RowsProps<Item, Scroller extends Element | Window> extends ListProps<Item> {
  virtualizer: Virtualizer<Scroller, Element>;
  ref?: Ref<HTMLUListElement>;
}

function Rows<Item, Scroller extends Element | Window>(
  props: RowsProps<Item, Scroller>,
): ReactNode {
  const { label, items, activeIndex = -1, virtualizer, ref, children } = props;
  useEffect(() => {
    if (activeIndex >= 0) virtualizer.scrollToIndex(activeIndex);
  }, [activeIndex, virtualizer]);

  return (
    <ul
      ref={ref}
      aria-label={label}
      className="relative"
      style={{ height: virtualizer.getTotalSize() }}
    >
      {virtualizer.getVirtualItems().map(({ key, index, start }) => (
        <li
          key={key}
          ref={virtualizer.measureElement}
          data-index={index}
          aria-posinset={index + 1}
          aria-setsize={items.length}
          className="absolute inset-x-0"
          style={{ top: start - virtualizer.options.scrollMargin }}
        >
          {children(items[index]!, index)}
        </li>
      ))}
    </ul>
  );
}

function optionsOf<Item>({ items, itemKey, estimateSize }: ListProps<Item>): {
  count: number;
  overscan: number;
  estimateSize(): number;
  getItemKey(index: number): string | number;
} {
  return {
    count: items.length,
    overscan: OVERSCAN,
    estimateSize: () => estimateSize,
    getItemKey: (index) => itemKey(items[index]!, index),
  };
}

/** A long list that scrolls in its own box; `className` gives the box a height. */
export function VirtualList<Item>(props: ListProps<Item> & { className?: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({ ...optionsOf(props), getScrollElement: () => box.current });
  return (
    <div
      ref={box}
      tabIndex={0}
      className={clsx('overflow-y-auto -outline-offset-2', props.className)}
    >
      <Rows {...props} virtualizer={virtualizer} />
    </div>
  );
}

/** A long list that scrolls with the page. */
export function WindowVirtualList<Item>(props: ListProps<Item>): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const [scrollMargin, setScrollMargin] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void =>
      setScrollMargin(Math.round((list.current?.getBoundingClientRect().top ?? 0) + scrollY));
    measure();
    // What stands above the list may grow or shrink.
    const observer = new ResizeObserver(measure);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);
  const virtualizer = useWindowVirtualizer({ ...optionsOf(props), scrollMargin });
  return <Rows {...props} ref={list} virtualizer={virtualizer} />;
}
