'use client';

import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { Button, Card, FileDrop, FormError, Progress } from '@/components/ui';

interface Answer {
  id?: string;
  error?: { message: string };
}

/** Not `fetch`, which tells nothing of an upload's progress. Gives no id where it was stopped. */
function send(request: XMLHttpRequest, url: string, file: File): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    request.open('POST', url);
    request.responseType = 'json';
    request.onabort = () => resolve(undefined);
    request.onerror = () =>
      reject(new Error('The file could not be sent. Check that the server is running.'));
    request.onload = () => {
      const { id, error } = (request.response ?? {}) as Answer;
      if (id) resolve(id);
      else reject(new Error(error?.message ?? `The server answered with HTTP ${request.status}.`));
    };
    request.send(file);
  });
}

export function UploadDrop({
  space,
  onUploaded,
}: {
  space: string;
  onUploaded(id: string): void;
}): ReactNode {
  const [sent, setSent] = useState(0);
  const request = useRef<XMLHttpRequest>(null);
  const upload = useMutation({
    mutationFn(file: File) {
      setSent(0);
      request.current = new XMLHttpRequest();
      request.current.upload.onprogress = ({ loaded }) => setSent(loaded);
      return send(request.current, routes.upload(space, file.name), file);
    },
    onSuccess: (id) => id && onUploaded(id),
  });
  if (upload.isPending) {
    const { name, size } = upload.variables;
    const stop = (
      <Button size="sm" onClick={() => request.current?.abort()}>
        Cancel
      </Button>
    );
    return (
      <Card title={`Sending ${name}`} actions={stop}>
        <Progress label="Sent" value={sent} max={size} />
      </Card>
    );
  }
  return (
    <div className="space-y-2">
      <FileDrop single label="Data file" onFiles={([picked]) => upload.mutate(picked!.file)} />
      <FormError error={upload.error} />
    </div>
  );
}
