import { toast } from 'sonner';
import { messageOf } from './format';
import { CodeText } from './text';

/** For a refusal that has no form to be shown in. */
export function toastError(error: unknown): void {
  toast.error(
    <span>
      <CodeText>{messageOf(error)}</CodeText>
    </span>,
  );
}
