'use client';

import { useQuery } from '@tanstack/react-query';
import { Boxes, ChevronsUpDown, Plus } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Badge, IconButton, Menu, MenuItem, MenuLabel, MenuSeparator } from '@/components/ui';

function SpaceChoices({ current }: { current: string }): ReactNode {
  const { data: spaces = [] } = useQuery(useTRPC().spaces.list.queryOptions());
  return spaces.map(({ name }) => (
    <MenuItem key={name} icon={Boxes} href={routes.space(name)} checked={name === current}>
      {name}
    </MenuItem>
  ));
}

export function SpaceSwitcher({ space }: { space: string }): ReactNode {
  const { data } = useQuery(useTRPC().spaces.get.queryOptions({ space }));
  const name = data?.name ?? space;
  return (
    <>
      <span aria-hidden className="px-1 text-line-strong">
        /
      </span>
      <Link
        href={routes.space(space)}
        className="truncate rounded-md font-semibold hover:underline"
      >
        {name}
      </Link>
      {data && <Badge className="ml-1 max-sm:hidden">{data.version}</Badge>}
      {data?.isSample && (
        <Badge tone="info" className="max-sm:hidden">
          Sample
        </Badge>
      )}
      <Menu
        align="start"
        trigger={<IconButton size="sm" icon={ChevronsUpDown} label="Switch Space" />}
      >
        <MenuLabel>Spaces</MenuLabel>
        <SpaceChoices current={name} />
        <MenuSeparator />
        <MenuItem icon={Plus} href={routes.newSpace()}>
          New Space
        </MenuItem>
      </Menu>
    </>
  );
}
