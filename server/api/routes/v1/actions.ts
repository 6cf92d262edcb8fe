import { z } from 'zod';
import * as actions from '@/server/actions';
import { IDEMPOTENCY_KEY, NAME, RECORD_ID } from '../../inputs';
import type { Route } from '../../route';
import { PAGING } from './paging';
import { NAMED_VALUES, parse, readBody, spaceRoute } from './route';
import type { Call } from './route';

const INVOCATION = z.strictObject({ target: RECORD_ID, parameters: NAMED_VALUES.nullish() });
const LOG_QUERY = PAGING.extend({ object: RECORD_ID.optional(), action: NAME.optional() });
const HEADERS = z.object({ 'idempotency-key': IDEMPOTENCY_KEY.optional() });

/** A misspelt `branch` must not send a write to the published data. */
function deliveryOf({ request, branch, query }: Call): {
  branch?: string;
  idempotencyKey?: string;
} {
  parse(z.strictObject({}), query);
  const headers = parse(HEADERS, Object.fromEntries(request.headers));
  return { branch, idempotencyKey: headers['idempotency-key'] };
}

/** Each action names the roles that may run it, so the service asks the policy. */
export const ACTION_ROUTES: Route[] = [
  spaceRoute('POST', '/actions/:action', 'data.read', async (call) => {
    const { target, parameters } = parse(INVOCATION, await readBody(call.request));
    const request = { action: call.params.action!, target, parameters: parameters ?? new Map() };
    return actions.invokeAction(call.context, { ...request, ...deliveryOf(call) });
  }),
  spaceRoute('GET', '/invocations', 'data.read', async ({ context, branch, query }) => {
    const page = await actions.listInvocations(context, { ...parse(LOG_QUERY, query), branch });
    return { ...page, next: page.next?.toString() ?? null };
  }),
  spaceRoute('GET', '/invocations/:id', 'data.read', ({ context, branch, params }) =>
    actions.readInvocation(context, { id: params.id!, branch }),
  ),
  spaceRoute('POST', '/invocations/:id/revert', 'data.read', (call) =>
    actions.revertInvocation(call.context, { id: call.params.id!, ...deliveryOf(call) }),
  ),
];
