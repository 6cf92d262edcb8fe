'use client';

import type { ReactNode } from 'react';
import { Button, EmptyState } from '@/components/ui';
import type { Sheet } from '@/core/authoring';
import { languageOf } from '@/core/read/paths';
import type { FormControl } from './form-parts';
import { LinkForm } from './link-form';
import { PropertyForm } from './property-form';
import { TypeForm } from './type-form';
import { TypeOverview } from './type-overview';

export type Task =
  | { to: 'overview' | 'addType' }
  | { to: 'addLink'; ends: { from?: string; to?: string } }
  | { to: 'changeType' | 'addProperty'; type: string }
  | { to: 'changeProperty'; type: string; property: string };

interface TaskViewProps {
  task: Task;
  sheet: Sheet;
  path?: string;
  control: FormControl;
  onTask(task: Task): void;
  onSelect(type: string): void;
}

const OTHER_PURPOSE = /(^|\/)(eom|ontology|grai)\.ya?ml$/i;

function fileForNewType(open: string | undefined): string {
  return open && languageOf(open) && !OTHER_PURPOSE.test(open) ? open : 'schema.yaml';
}

export function TaskView({
  task,
  sheet,
  path,
  control,
  onTask,
  onSelect,
}: TaskViewProps): ReactNode {
  const common = { sheet, control };
  const file = fileForNewType(path);
  const back = <Button onClick={control.cancel}>Back</Button>;
  if (task.to === 'addType') return <TypeForm {...common} file={file} />;
  if (task.to === 'addLink') {
    if (sheet.objectTypes.length === 0)
      return <EmptyState title="Add a type first" action={back} />;
    return <LinkForm {...common} {...task.ends} />;
  }

  const { type } = sheet;
  const row =
    task.to === 'changeProperty'
      ? type?.properties.find(({ values }) => values.name === task.property)
      : undefined;
  if (!type || (task.to === 'changeProperty' && !row))
    return <EmptyState title="It is no longer in the text" action={back} />;
  const { name } = type.values;
  if (task.to === 'changeType') return <TypeForm {...common} type={type} file={file} />;
  if (task.to !== 'overview') return <PropertyForm {...common} owner={name} row={row} />;
  return (
    <TypeOverview
      type={type}
      onSelect={onSelect}
      onChangeType={() => onTask({ to: 'changeType', type: name })}
      onProperty={(property) =>
        onTask(
          property === undefined
            ? { to: 'addProperty', type: name }
            : { to: 'changeProperty', type: name, property },
        )
      }
    />
  );
}
