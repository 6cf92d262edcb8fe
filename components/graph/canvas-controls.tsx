import { useReactFlow } from '@xyflow/react';
import { Download, Ellipsis, Maximize, Shuffle, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, Menu, MenuItem, messageOf, toast } from '@/components/ui';
import type { Drawing } from '@/core/graph';
import { exportPicture } from './export-picture';

interface CanvasControlsProps {
  name: string;
  drawing?: Drawing;
  onFit(): void;
  onRearrange(): void;
}

export function CanvasControls({
  name,
  drawing,
  onFit,
  onRearrange,
}: CanvasControlsProps): ReactNode {
  const flow = useReactFlow();

  function save(format: 'svg' | 'png'): void {
    if (!drawing) return;
    exportPicture(drawing, name, format).catch((error) => toast.error(messageOf(error)));
  }

  return (
    <>
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        className="@max-sm:hidden"
        onClick={() => flow.zoomOut()}
      />
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        className="@max-sm:hidden"
        onClick={() => flow.zoomIn()}
      />
      <IconButton icon={Maximize} label="Fit to view" onClick={onFit} />
      <Menu trigger={<IconButton icon={Ellipsis} label="Graph menu" />}>
        <MenuItem icon={Shuffle} onSelect={onRearrange}>
          Arrange automatically
        </MenuItem>
        {/* A menu selects inside a synchronous render, in which no picture can be rendered. */}
        <MenuItem icon={Download} disabled={!drawing} onSelect={() => setTimeout(save, 0, 'svg')}>
          Export as SVG
        </MenuItem>
        <MenuItem icon={Download} disabled={!drawing} onSelect={() => setTimeout(save, 0, 'png')}>
          Export as PNG
        </MenuItem>
      </Menu>
    </>
  );
}
