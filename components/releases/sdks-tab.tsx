'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, Card, CodeBlock, CopyButton, QueryBoundary, useUrlState } from '@/components/ui';
import { RegistryList } from './registry-list';
import { VersionSelect } from './version-select';

type SdkPackage = ApiOutputs['sdks']['list']['packages'][number];

interface Offer {
  label: string;
  contents: string;
  install?(file: SdkPackage): string;
}

const CLIENT = 'Types, and a client with typed filters, paging, links and actions.';

const OFFERS: Record<SdkPackage['language'], Offer> = {
  typescript: {
    label: 'TypeScript',
    contents: CLIENT,
    install: ({ fileName }) => `npm install ./${fileName}`,
  },
  python: {
    label: 'Python',
    contents: CLIENT,
    install: ({ fileName }) => `pip install ./${fileName}`,
  },
  go: {
    label: 'Go',
    contents: 'Structs, constants and a registry of the types.',
    install: ({ fileName, name }) =>
      `unzip ${fileName} && go mod edit -require ${name}@v0.0.0 -replace ${name}=./${name}`,
  },
  'json-schema': {
    label: 'JSON Schema',
    contents: 'The properties of each type, and the parameters of each action.',
  },
};

function PackageRow({ file, href }: { file: SdkPackage; href: string }): ReactNode {
  const { label, contents, install } = OFFERS[file.language];
  return (
    <li className="space-y-2 px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <span className="w-36 font-medium">{label}</span>
        <span className="min-w-0 flex-1 basis-56 text-muted">{contents}</span>
        <Button size="sm" icon={Download} href={href} download aria-label={`Download ${label}`}>
          Download
        </Button>
      </div>
      {install && <CodeBlock className="sm:ml-39">{install(file)}</CodeBlock>}
    </li>
  );
}

export function SdksTab({ space, versions }: { space: string; versions: string[] }): ReactNode {
  const [chosen, setChosen] = useUrlState('version');
  const input = { space, version: versions.includes(chosen) ? chosen : undefined };
  const query = useQuery(
    useTRPC().sdks.list.queryOptions(input, { placeholderData: keepPreviousData }),
  );
  return (
    <div className="space-y-6">
      <QueryBoundary query={query}>
        {({ version, schemaHash, packages }) => (
          <div className="space-y-3">
            <div className="flex flex-wrap items-end gap-x-4 gap-y-2">
              <VersionSelect
                label="Version"
                versions={versions}
                value={input.version ?? version}
                onChange={setChosen}
              />
              <p className="flex h-8 items-center gap-1.5 text-muted">
                Schema hash <code className="text-xs">{schemaHash.slice(0, 12)}</code>
                <CopyButton text={schemaHash} label="Copy the schema hash" />
              </p>
            </div>
            <Card flush>
              <ul aria-label="SDKs" className="divide-y">
                {packages.map((file) => (
                  <PackageRow
                    key={file.language}
                    file={file}
                    href={routes.sdk(space, file.language, version)}
                  />
                ))}
              </ul>
            </Card>
          </div>
        )}
      </QueryBoundary>
      <RegistryList space={space} />
    </div>
  );
}
