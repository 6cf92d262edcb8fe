import type { ReactNode } from 'react';
import { Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import { isNumeric, isOrdered } from '@/core/objects';
import type { Sort } from '@/core/objects';
import { valueOf } from './source';
import type { Item, Shape } from './source';
import { ObjectLink, Players, PropertyValue } from './values';

const CELL = 'max-w-72 truncate';

interface ItemTableProps {
  label: string;
  shape: Shape;
  items: Item[];
  sort?: Sort;
  onSort?(sort: Sort | undefined): void;
  empty?: ReactNode;
  flush?: boolean;
}

/** A click sorts upwards, a second downwards, and a third not at all. */
function sortAfterClick(sort: Sort | undefined, property: string): Sort | undefined {
  if (sort?.property !== property) return { property };
  return sort.descending ? undefined : { property, descending: true };
}

export function ItemTable(props: ItemTableProps): ReactNode {
  const { label, shape, items, sort, onSort, empty, flush } = props;
  const { roles, properties, isMixed } = shape;
  // An object's first value leads to its page, where there is always one to click.
  const leads =
    roles.length === 0 &&
    properties[0] &&
    items.every(
      (item) =>
        valueOf(item, properties[0]!.name) !== undefined &&
        valueOf(item, properties[0]!.name) !== '',
    );
  const opener: Column<Item> = {
    header: 'Open the record',
    hideHeader: true,
    unsortable: true,
    className: roles.length > 0 ? 'w-0' : CELL,
    cell: (item) => <ObjectLink to={item}>{roles.length > 0 ? 'Open' : item.title}</ObjectLink>,
  };
  const values = properties.map((property, at): Column<Item> => {
    const isLink = leads && at === 0;
    const value = (item: Item): ReactNode => <PropertyValue item={item} name={property.name} />;
    return {
      header: property.name,
      className: CELL,
      align: isNumeric(property.base) && !property.many && !isLink ? 'right' : undefined,
      unsortable: property.many || property.masked || !isOrdered(property.base),
      cell: (item) => (isLink ? <ObjectLink to={item}>{value(item)}</ObjectLink> : value(item)),
    };
  });
  const columns: Column<Item>[] = [
    ...(leads || roles.length > 0 ? [] : [opener]),
    ...roles.map((role) => ({
      header: role,
      unsortable: true,
      className: CELL,
      cell: (item: Item) => <Players item={item} role={role} />,
    })),
    ...values,
    ...(isMixed
      ? [{ header: 'Own type', unsortable: true, className: CELL, cell: (item: Item) => item.type }]
      : []),
    ...(roles.length > 0 ? [opener] : []),
  ];
  return (
    <Table
      label={label}
      columns={columns}
      rows={items}
      rowKey={({ type, id }) => `${type} ${id}`}
      empty={empty}
      flush={flush}
      sorting={
        onSort && {
          by: sort?.property,
          isDescending: sort?.descending ?? false,
          onSort: (header) => onSort(sortAfterClick(sort, header)),
        }
      }
    />
  );
}
