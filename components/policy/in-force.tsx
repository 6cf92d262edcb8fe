import type { ReactNode } from 'react';
import { Badge, ClassBadge, CodeText, Section, Table } from '@/components/ui';
import { kindLabel, quoted, whoApproves } from './wording';
import type { SpacePolicy } from './wording';

const LEVELS = [
  { level: 'nonBreaking', classes: ['ADDITIVE', 'NON_BREAKING'] },
  { level: 'breaking', classes: ['BREAKING'] },
] as const;

export function Gates({ policy: { gates } }: { policy: SpacePolicy }): ReactNode {
  const badgesOf = ({ classes }: (typeof LEVELS)[number]): ReactNode => (
    <span className="flex flex-wrap gap-1">
      {classes.map((changeClass) => (
        <ClassBadge key={changeClass} value={changeClass} />
      ))}
    </span>
  );
  return (
    <Section
      title="Gates"
      description="Every check must pass. Whoever committed to a branch cannot approve it, and one person fills one seat."
      actions={<Badge>Tier: {gates.tier}</Badge>}
    >
      <Table
        label="Gates"
        rows={LEVELS}
        rowKey={({ level }) => level}
        columns={[
          { header: 'Change', cell: badgesOf, className: 'sm:w-60' },
          { header: 'Who approves', cell: ({ level }) => whoApproves(gates, level) },
        ]}
      />
    </Section>
  );
}

export function Naming({ policy }: { policy: SpacePolicy }): ReactNode {
  const stated = Object.entries(policy.conventions);
  const rows = [
    ...stated.map(([kind, convention]) => [`Each ${kindLabel(kind)}`, `Must be \`${convention}\``]),
    [
      stated.length > 0 ? 'Other kinds' : 'Every kind',
      'A warning when a name departs from how most others of its kind are written',
    ],
    [
      'Reserved prefixes',
      policy.reservedPrefixes.length > 0 ? quoted(policy.reservedPrefixes) : 'None',
    ],
    ['Local properties', 'A warning when one repeats a shared property'],
  ];
  return (
    <Section title="Naming" description="Only new names are judged.">
      <Table
        label="Naming"
        rows={rows}
        rowKey={([subject]) => subject!}
        columns={[
          { header: 'For', cell: ([subject]) => subject, className: 'sm:w-60' },
          { header: 'Rule', cell: ([, rule]) => <CodeText>{rule!}</CodeText> },
        ]}
      />
    </Section>
  );
}

export function Masking({ policy }: { policy: SpacePolicy }): ReactNode {
  const text = `Values that are ${quoted(policy.masked)} are hidden from members without elevated clearance.`;
  return <Section title="Masking" description={<CodeText>{text}</CodeText>} />;
}
