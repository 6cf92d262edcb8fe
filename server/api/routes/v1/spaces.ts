import { z } from 'zod';
import { describeSchema, openApiDocument } from '@/core/openapi';
import { authorize, readableSpaces } from '@/server/policy';
import { listProposals, PROPOSAL_FILTERS, viewProposal } from '@/server/proposals';
import { snapshotOf } from '@/server/schemas';
import { PROPOSAL } from '../../inputs';
import type { Route } from '../../route';
import { parse, spaceRoute, SPACES_PATH } from './route';

const PROPOSAL_QUERY = z.strictObject({ state: z.enum(PROPOSAL_FILTERS).default('all') });

export const SPACE_ROUTES: Route[] = [
  {
    method: 'GET',
    path: SPACES_PATH,
    async handle(context) {
      await authorize(context, 'account.read');
      const spaces = await readableSpaces(context);
      return Response.json({ items: spaces.map(({ name, version }) => ({ name, version })) });
    },
  },
  spaceRoute('GET', '/schema', 'space.read', async ({ context, branch }) => ({
    version: context.space.version,
    ...describeSchema((await snapshotOf(context, branch)).model),
  })),
  spaceRoute('GET', '/openapi.json', 'space.read', async ({ context }) => {
    const { name, description, version } = context.space;
    const url = `${context.studio.url}${SPACES_PATH}/${encodeURIComponent(name)}`;
    return openApiDocument((await snapshotOf(context)).model, { name, description, version, url });
  }),
  spaceRoute('GET', '/proposals', 'space.read', async ({ context, query }) => ({
    items: await listProposals(context, parse(PROPOSAL_QUERY, query).state),
  })),
  spaceRoute('GET', '/proposals/:number', 'space.read', ({ context, params }) =>
    viewProposal(context, parse(PROPOSAL, { number: Number(params.number) }).number),
  ),
];
