import type { ReactNode } from 'react';
import { Button, CodeBlock, Dialog } from '@/components/ui';

interface SecretDialogProps {
  title: string;
  /** What to do with it. */
  children: ReactNode;
  secret: string;
  onClose(): void;
}

/** Shows a token, link or signing secret, which the server will not give again. */
export function SecretDialog({ title, children, secret, onClose }: SecretDialogProps): ReactNode {
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={title}
      description={<>{children} It is not shown again.</>}
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <CodeBlock wrap>{secret}</CodeBlock>
    </Dialog>
  );
}
