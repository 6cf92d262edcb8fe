import Elk from 'elkjs/lib/elk-api';
import type { ELK } from 'elkjs/lib/elk-api';
import { layOut } from '@/core/graph';
import type { Graph, Layout, Size } from '@/core/graph';

/** Starting a worker costs more than most layouts, so one is kept. */
let idle: { worker: Worker; elk: ELK } | undefined;

function start(): NonNullable<typeof idle> {
  const worker = new Worker('/assets/layout-worker.js');
  return { worker, elk: new Elk({ workerFactory: () => worker, algorithms: ['layered'] }) };
}

/** Lays a graph out in a worker. An abort stops the work, and the promise then never settles. */
export async function arrange(graph: Graph, frame: Size, signal: AbortSignal): Promise<Layout> {
  const { worker, elk } = idle ?? start();
  idle = undefined;
  const stop = (): void => worker.terminate();
  signal.addEventListener('abort', stop);
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The layout worker could not be started.'));
  });
  const layout = await Promise.race([layOut(graph, frame, (root) => elk.layout(root)), failure]);
  signal.removeEventListener('abort', stop);
  if (idle) stop();
  else idle = { worker, elk };
  return layout;
}
