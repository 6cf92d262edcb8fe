import { Play } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, Form, FormError, Kbd, Select, Textarea, useUrlState } from '@/components/ui';
import { useSource } from '../source';
import { AnswerTable } from './answer-table';
import { useRun, useTargets } from './use-console';
import type { Target } from './use-console';

/** A longer query would make an address that servers refuse. */
const LONGEST_IN_ADDRESS = 2000;

function Console({ target, children }: { target: Target; children: ReactNode }): ReactNode {
  const [linked, setLinked] = useUrlState('query');
  const [text, setText] = useState(linked || target.example);
  const run = useRun(target);

  function submit(): void {
    setLinked(text.length > LONGEST_IN_ADDRESS || text === target.example ? '' : text);
    run.mutate(text);
  }

  return (
    <div className="flex flex-col gap-4">
      <Form className="flex flex-col gap-3" onSubmit={submit}>
        <Textarea
          aria-label="Query"
          rows={6}
          spellCheck={false}
          className="font-mono"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === 'Enter' && (ctrlKey || metaKey) && submit()
          }
        />
        <div className="flex flex-wrap items-center gap-3">
          <Button type="submit" variant="primary" icon={Play} loading={run.isPending}>
            Run
          </Button>
          {children}
          <span className="ml-auto text-xs text-muted max-sm:hidden">
            Read-only, up to 1,000 rows. <Kbd>Ctrl</Kbd> <Kbd>Enter</Kbd> runs it.
          </span>
        </div>
      </Form>
      <FormError error={run.error} />
      {run.data && <AnswerTable answer={run.data} />}
    </div>
  );
}

export function ConsoleTab(): ReactNode {
  const { branch } = useSource();
  const targets = useTargets();
  const [wanted, setTarget] = useUrlState('on');
  const target = targets.find(({ value }) => value === wanted) ?? targets[0];
  return (
    <Console key={`${branch} ${target.value}`} target={target}>
      <Select
        aria-label="Run on"
        value={target.value}
        onChange={(event) => setTarget(event.target.value)}
      >
        {targets.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
      {targets.length === 1 && (
        <span className="order-last w-full text-xs text-muted">
          Queries on the data cannot be masked, so they need clearance.
        </span>
      )}
    </Console>
  );
}
