'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Banner, Button, Card, countOf, FormError } from '@/components/ui';
import type { SourceFile } from '@/core/model';
import { SOURCE_KINDS } from '@/core/targets/address';
import type { SourceKind } from '@/core/targets/address';
import { AddressFields, EMPTY_ADDRESS } from './address-fields';
import type { AddressDraft } from './address-fields';

/** Reads the files for a new Space from a live database. They are empty until it has been read. */
export function StoreSource({ onChange }: { onChange(files: SourceFile[]): void }): ReactNode {
  const [address, setAddress] = useState<AddressDraft<SourceKind>>(EMPTY_ADDRESS);
  const inspect = useMutation(useTRPC().stores.inspect.mutationOptions());
  const found = inspect.data;

  function edit(next: AddressDraft<SourceKind>): void {
    setAddress(next);
    inspect.reset();
    onChange([]);
  }

  return (
    <Card>
      <div className="flex flex-col gap-4">
        <AddressFields kinds={SOURCE_KINDS} value={address} onChange={edit} />
        <div className="flex flex-wrap items-center gap-3">
          <Button
            loading={inspect.isPending}
            onClick={() => inspect.mutate(address, { onSuccess: ({ files }) => onChange(files) })}
          >
            Read schema
          </Button>
          <span className="text-muted">
            Nothing is written to it, and the password is not kept.
          </span>
        </div>
        <FormError error={inspect.error} />
        {found && (
          <Banner
            tone="success"
            title={`Found ${countOf(found.counts.objectTypes, 'object type')} and ${countOf(found.counts.linkTypes, 'link type')}`}
          >
            {found.notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Banner>
        )}
      </div>
    </Card>
  );
}
