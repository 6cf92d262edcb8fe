import type { ReactNode } from 'react';
import { Card, CodeText, RelativeTime } from '@/components/ui';
import type { History } from './types';

export function AlertFeed({ alerts }: Pick<History, 'alerts'>): ReactNode {
  return (
    <Card flush title={<h2>Alerts</h2>}>
      {alerts.length === 0 ? (
        <p className="p-4 text-muted">
          None yet. Stewards are told when the score drops, or a serious finding appears.
        </p>
      ) : (
        <ul tabIndex={0} aria-label="Alerts" className="max-h-96 divide-y overflow-y-auto">
          {alerts.map(({ id, title, body, createdAt }) => (
            <li key={id} className="space-y-1 px-4 py-2.5 wrap-anywhere">
              <p className="font-medium">
                <CodeText>{title}</CodeText>
              </p>
              <p className="line-clamp-4 text-xs whitespace-pre-line text-muted">
                <CodeText>{body}</CodeText>
              </p>
              <RelativeTime date={createdAt} className="block text-xs text-muted" />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
