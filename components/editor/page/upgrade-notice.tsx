import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Banner, Button, CodeText, countOf, FormDialog, toastError } from '@/components/ui';
import { useAnalysis } from '../language/use-analysis';
import { useSession } from './session';

const PAUSE_MS = 500;

export function UpgradeNotice(): ReactNode {
  const { workspace, language, readOnly } = useSession();
  const { data: isLegacy } = useAnalysis((client) => client.call('isLegacy'), {
    pauseMs: PAUSE_MS,
  });
  const upgrade = useMutation({ mutationFn: () => language.call('upgrade'), onError: toastError });
  if (!isLegacy || readOnly) return null;

  const { data } = upgrade;
  const action = (
    <Button size="sm" loading={upgrade.isPending} onClick={() => upgrade.mutate()}>
      Upgrade to TypeQL 3
    </Button>
  );
  return (
    <>
      <Banner flush action={action}>
        This schema is written in TypeQL 2 or Graql.
      </Banner>
      {data && (
        <FormDialog
          title="Upgrade to TypeQL 3"
          description={`${countOf(data.changes.length, 'file')} will change. Nothing is committed, so you can still discard it.`}
          submitLabel="Upgrade"
          mutation={upgrade}
          onClose={upgrade.reset}
          onSubmit={() => {
            workspace.write(data.changes);
            upgrade.reset();
          }}
        >
          <p className="font-medium">
            {data.notes.length > 0 ? 'What needs a person' : 'Everything carries over.'}
          </p>
          <ul aria-label="Notes" className="list-disc space-y-1.5 pl-5 empty:hidden">
            {data.notes.map((note, index) => (
              <li key={index}>
                <CodeText>{note}</CodeText>
              </li>
            ))}
          </ul>
        </FormDialog>
      )}
    </>
  );
}
