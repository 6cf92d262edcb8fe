import type { SamplePerson } from './people';

export interface SampleProposal {
  branch: string;
  title: string;
  description: string;
  /** Without `find`, the text is a new file. */
  edits: { path: string; find?: string; text: string }[];
  approvals: SamplePerson[];
}

const RETURNS = `object_type: return_request
description: A customer's wish to send goods back.
sensitivity: internal
implements: [auditable]
primary_key: return_id
properties:
  return_id: string
  reason: { type: string, values: [damaged, wrong_size, unwanted], required: true }
  refund: money
---
link_type: sends_back
description: The order that a return is for.
from: return_request
to: order
cardinality: many_to_one
`;

/** One of each class. They touch different things, so they can be merged in any order. */
export const SAMPLE_PROPOSALS: SampleProposal[] = [
  {
    branch: 'add-returns',
    title: 'Add returns',
    description: 'Support tracks returns in a spreadsheet. This gives them a place beside orders.',
    edits: [{ path: 'sales/returns.yaml', text: RETURNS }],
    approvals: [],
  },
  {
    branch: 'heavier-parcels',
    title: 'Allow freight shipments',
    description: 'Furniture goes by freight, and weighs more than a parcel may.',
    edits: [
      {
        path: 'fulfilment/fulfilment.yaml',
        find: '[post, courier]',
        text: '[post, courier, freight]',
      },
      { path: 'fulfilment/fulfilment.yaml', find: 'max: 30', text: 'max: 500' },
    ],
    approvals: [],
  },
  {
    branch: 'require-email',
    title: 'Require an email address, and drop the fax number',
    description:
      'Invoices go out by email from next quarter, so every customer needs an address. ' +
      'Nobody has used `fax` since it was deprecated.',
    edits: [
      {
        path: 'sales/customers.yaml',
        find: 'type: email_address, unique',
        text: 'type: email_address, required: true, unique',
      },
      {
        path: 'sales/customers.yaml',
        find: '  fax: { type: string, status: deprecated, sunset: 2026-06-01 }',
        text: '  wants_paper: { type: boolean, description: Also send invoices by post. }',
      },
    ],
    approvals: ['architect', 'billing-owner'],
  },
  {
    branch: 'explain-catalogue',
    title: 'Explain the catalogue file',
    description: 'Only a comment, so the model stays the same.',
    edits: [
      {
        path: 'catalogue/catalogue.tql',
        find: 'define\n',
        text: '# The catalogue is written in TypeQL. It shares one namespace with the YAML files.\ndefine\n',
      },
    ],
    approvals: [],
  },
];
