import { useEffect, useEffectEvent, useState } from 'react';
import { useSession } from '../page/session';
import { singleFlight } from '../workspace/single-flight';
import type { LanguageClient } from './client';

/**
 * Asks the worker again after every change to the files or to `key`, one question at a time. The
 * last answer stays until the next one comes. `pauseMs` spaces out costly questions.
 */
export function useAnalysis<Result>(
  ask: (language: LanguageClient) => Promise<Result>,
  { key, pauseMs = 0 }: { key?: string; pauseMs?: number } = {},
): { data?: Result; error?: unknown } {
  const { workspace, language } = useSession();
  const [answer, setAnswer] = useState<{ data?: Result; error?: unknown }>({});
  const askNow = useEffectEvent(() => ask(language));

  useEffect(() => {
    let isWanted = true;
    const refresh = singleFlight(async () => {
      if (!isWanted) return;
      const next = await askNow().then(
        (data) => ({ data }),
        (error: unknown) => ({ error }),
      );
      if (isWanted) setAnswer(next);
    });
    let timer: ReturnType<typeof setTimeout>;
    const unsubscribe = workspace.subscribe((changed) => {
      if (changed.length === 0) return;
      clearTimeout(timer);
      timer = setTimeout(refresh, pauseMs);
    });
    refresh();
    return () => {
      isWanted = false;
      clearTimeout(timer);
      unsubscribe();
    };
  }, [workspace, key, pauseMs]);

  return answer;
}
