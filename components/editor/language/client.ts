import type { LanguageService } from '@/core/language';
import type { FileChange } from '@/core/repository';
import type { Workspace } from '../workspace/workspace';
import type { Answer, Call, Method } from './protocol';

type Result<Name extends Method> = ReturnType<LanguageService[Name]>;

/** The page's side of the language worker. Once `closed`, no call is answered. */
export class LanguageClient {
  private readonly worker = new Worker('/assets/language-worker.js', { type: 'module' });
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private lastId = 0;
  private failure?: string;

  constructor(closed: AbortSignal) {
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => this.settle(data);
    this.worker.onerror = () => {
      this.failure = 'The schema checker has stopped. Reload the page: your changes are kept.';
      for (const id of this.waiting.keys()) this.settle({ id, error: this.failure });
    };
    closed.addEventListener('abort', () => this.worker.terminate());
  }

  /** Gives the worker a workspace's files, and every change to them. */
  follow(workspace: Workspace): void {
    const send = (changes: FileChange[]): void =>
      this.worker.postMessage({ id: 0, method: 'update', args: [changes] } satisfies Call);
    send(workspace.files());
    workspace.subscribe(send);
  }

  call<Name extends Method>(
    method: Name,
    ...args: Parameters<LanguageService[Name]>
  ): Promise<Result<Name>> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw new Error(this.failure);
      const id = ++this.lastId;
      this.waiting.set(id, (answer) =>
        'error' in answer
          ? reject(new Error(answer.error))
          : resolve(answer.result as Result<Name>),
      );
      this.worker.postMessage({ id, method, args } satisfies Call);
    });
  }

  private settle(answer: Answer): void {
    this.waiting.get(answer.id)?.(answer);
    this.waiting.delete(answer.id);
  }
}
