import { useQuery } from '@tanstack/react-query';
import { ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, countOf, Menu, MenuItem, MenuLabel, MenuSeparator } from '@/components/ui';
import type { ExportFormat, Filter, Sort } from '@/core/objects';
import { useSource } from './source';

function ExportMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const trigger = (
    <Button icon={Download}>
      {label}
      <ChevronDown className="text-muted" />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

interface ExportItemProps {
  format: ExportFormat;
  query?: Record<string, string>;
  children: string;
}

function ExportItem({ format, query, children }: ExportItemProps): ReactNode {
  const { space, branch } = useSource();
  return (
    <MenuItem download href={routes.export(space, { format, branch, ...query })}>
      {children}
    </MenuItem>
  );
}

function MaskedNote({ type }: { type?: string }): ReactNode {
  const { data = [] } = useQuery(useTRPC().objects.masked.queryOptions({ ...useSource(), type }));
  if (data.length === 0) return null;
  return (
    <MenuLabel>Leaves out {countOf(data.length, 'masked field')}: you lack clearance.</MenuLabel>
  );
}

export function SpaceExports(): ReactNode {
  return (
    <ExportMenu label="Export Space">
      <ExportItem format="space">Schema and data, for eom import</ExportItem>
      <ExportItem format="matrix">Incidence matrix (Matrix Market)</ExportItem>
      <MaskedNote />
      <MenuSeparator />
      <ExportItem format="turtle">Ontology as Turtle</ExportItem>
      <ExportItem format="jsonld">Ontology as JSON-LD</ExportItem>
    </ExportMenu>
  );
}

export function RecordExports({
  type,
  filters,
  sort,
}: {
  type: string;
  filters: Filter[];
  sort: Sort[];
}): ReactNode {
  const query = { type, filters: JSON.stringify(filters), sort: JSON.stringify(sort) };
  return (
    <ExportMenu label="Export rows">
      <ExportItem format="csv" query={query}>
        CSV
      </ExportItem>
      <ExportItem format="jsonl" query={query}>
        JSON Lines
      </ExportItem>
      <MaskedNote type={type} />
    </ExportMenu>
  );
}
