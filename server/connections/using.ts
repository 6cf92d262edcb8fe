import { StudioError } from '@/server/platform';
import { StoreError } from '@/server/stores';

/** Passes a store's own refusal on to the caller. */
export async function tellingCaller<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    throw new StudioError('PRECONDITION_FAILED', error.message);
  }
}
