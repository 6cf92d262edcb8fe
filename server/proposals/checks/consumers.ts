import { gateDemands } from '@/core/impact';
import { counted } from './check';
import type { CheckDefinition } from './check';

/** Breaking a consumer is allowed: it is the gate that then asks for its owner. */
export const consumersCheck: CheckDefinition = {
  name: 'consumers',
  needsSoundSchema: true,
  run({ assessment: { change, impact } }) {
    const { before, diff, classification } = change;
    const registered = before.schema.elements.consumer.size;
    if (registered === 0) return { status: 'skipped', summary: 'No consumer is registered.' };
    const { consumers } = gateDemands(before.model, diff, classification, impact);
    return {
      status: 'passed',
      summary: `It affects ${consumers.length || 'none'} of ${counted(registered, 'registered consumer')}.`,
      findings: consumers.map(({ name, owner }) => ({
        message: `\`${name}\`, owned by ${owner ?? 'nobody named'}.`,
      })),
    };
  },
};
