/** The schema engine, off the page's thread. Calls are answered in the order they were made. */
import { LanguageService } from '@/core/language';
import type { Answer, Call } from '../language/protocol';

const service = new LanguageService();

function answer({ id, method, args }: Call): Answer {
  try {
    return { id, result: Reflect.apply(service[method], service, args) };
  } catch (error) {
    return { id, error: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Call>) => postMessage(answer(data)));
