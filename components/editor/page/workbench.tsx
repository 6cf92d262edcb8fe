import { FileCode } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { ReactNode } from 'react';
import { EmptyState, toastError } from '@/components/ui';
import { isBinaryFile } from '@/core/repository';
import { FileTree } from '../files/file-tree';
import { firstFile } from '../files/tree-rows';
import { useAnalysis } from '../language/use-analysis';
import { BranchBar } from './branch-bar';
import { BranchNotices } from './branch-notices';
import { useDestination } from './navigation';
import { Problems } from './problems';
import { useSession, useWorkspaceState } from './session';
import { SidePanel } from './side-panel';
import { StatusBar } from './status-bar';
import { TextPane } from './text-pane';
import { UpgradeNotice } from './upgrade-notice';

export function Workbench(): ReactNode {
  const { workspace, language, readOnly } = useSession();
  const state = useWorkspaceState();
  const [destination, open] = useDestination();
  const [selected, setSelected] = useState<string>();
  const [showsProblems, setShowsProblems] = useState(true);
  const [showsPanel, setShowsPanel] = useState(true);

  const exists = destination && workspace.read(destination.file) !== undefined;
  const path = exists ? destination.file : firstFile(state);
  const report = useAnalysis((client) => client.call('check', path), { key: path });

  const select = useCallback(
    (type: string | undefined) => {
      setSelected(type);
      if (!type) return;
      language
        .call('locate', type)
        .then((at) => at && open({ ...at, keepFocus: true }), toastError);
    },
    [language, open],
  );

  return (
    <>
      <BranchBar path={path} showsPanel={showsPanel} onShowPanel={setShowsPanel} />
      <BranchNotices />
      <UpgradeNotice />
      <div className="flex min-h-0 flex-1">
        <FileTree path={path} faulty={report.data?.faultyFiles} onOpen={open} />
        <div className="flex min-w-0 flex-1 flex-col">
          <div className="min-h-0 flex-1 bg-surface">
            {path === undefined ? (
              <EmptyState icon={FileCode} title="No files yet">
                {!readOnly &&
                  'Create or upload a YAML or TypeQL file with the buttons at the left.'}
              </EmptyState>
            ) : isBinaryFile(path) ? (
              <EmptyState icon={FileCode} title="A compiled policy cannot be shown as text" />
            ) : (
              <TextPane
                path={path}
                destination={destination}
                report={report.data}
                onOpen={open}
                onType={setSelected}
              />
            )}
          </div>
          {showsProblems && <Problems report={report.data} error={report.error} onOpen={open} />}
        </div>
        {showsPanel && (
          <SidePanel path={path} onOpen={open} selected={selected} onSelect={select} />
        )}
      </div>
      <StatusBar
        report={report.data}
        showsProblems={showsProblems}
        onShowProblems={setShowsProblems}
      />
    </>
  );
}
