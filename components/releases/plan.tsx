import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { Card, CodeText, CopyButton, countOf, VirtualList } from '@/components/ui';

type PlanView = ApiOutputs['releases']['plan'];
type Statement = PlanView['stores'][number]['statements'][number];

const MOST_AT_ONCE = 100;
const TEXT = 'text-xs whitespace-pre-wrap wrap-anywhere';

function statementRow({ text, summary }: Statement, index: number): ReactNode {
  return (
    <div key={index} className="space-y-1 border-b px-4 py-2">
      {summary && (
        <p className="text-muted">
          <CodeText>{summary}</CodeText>
        </p>
      )}
      <pre className={TEXT}>{text}</pre>
    </div>
  );
}

function StorePlan({
  store: { name, statements, notes },
}: {
  store: PlanView['stores'][number];
}): ReactNode {
  const title = (
    <>
      {name}{' '}
      <span className="text-xs font-normal text-muted">
        {countOf(statements.length, 'statement')}
      </span>
    </>
  );
  return (
    <Card
      flush
      title={title}
      actions={<CopyButton text={statements.map(({ text }) => text).join('\n')} />}
      className="*:last:-mb-px"
    >
      {notes.length > 0 && (
        <ul
          tabIndex={0}
          aria-label={`Notes on ${name}`}
          className="max-h-40 overflow-y-auto border-b bg-warning-soft px-4 py-2"
        >
          {notes.map((note, index) => (
            <li key={index}>
              <CodeText>{note}</CodeText>
            </li>
          ))}
        </ul>
      )}
      {statements.length === 0 && (
        <p className="px-4 py-3 text-muted">Nothing changes in this store.</p>
      )}
      {statements.length <= MOST_AT_ONCE ? (
        statements.map(statementRow)
      ) : (
        <VirtualList
          label={`Statements for ${name}`}
          className="h-128"
          items={statements}
          itemKey={(_, index) => index}
          estimateSize={56}
        >
          {statementRow}
        </VirtualList>
      )}
    </Card>
  );
}

/** What a release sends to each store, and the files that it adds to the repository. */
export function Plan({ plan }: { plan: PlanView }): ReactNode {
  return (
    <div className="space-y-4">
      {plan.stores.map((store) => (
        <StorePlan key={store.name} store={store} />
      ))}
      {plan.files.map(({ path, text }) => (
        <details key={path} className="rounded-lg border">
          <summary className="cursor-pointer px-4 py-2.5 font-mono text-xs">{path}</summary>
          <pre tabIndex={0} className={`max-h-128 overflow-y-auto border-t px-4 py-2 ${TEXT}`}>
            {text}
          </pre>
        </details>
      ))}
    </div>
  );
}
