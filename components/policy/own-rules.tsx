import type { ReactNode } from 'react';
import { CodeBlock, CodeText, Section } from '@/components/ui';
import { SAMPLE_RULE } from './wording';
import type { SpacePolicy } from './wording';

const COMPILED = 'This server compiles them, since it has `opa`.';
const NOT_COMPILED =
  'This server has no `opa`, so commit them compiled too: the `policy.wasm` from `opa build -t wasm -e space/deny policies`.';

export function OwnRules({ policy }: { policy: SpacePolicy }): ReactNode {
  const { rules, canCompileRules } = policy;
  const description = `Rego in \`policies/\` can refuse a proposal, never let one through. ${canCompileRules ? COMPILED : NOT_COMPILED}`;
  return (
    <Section title="Own rules" description={<CodeText>{description}</CodeText>}>
      {rules.length === 0 && (
        <>
          <p className="text-muted">This Space has none. A sample:</p>
          <CodeBlock>{SAMPLE_RULE}</CodeBlock>
        </>
      )}
      {rules.map(({ path, text }) => (
        <div key={path} className="space-y-1.5">
          <h3 className="font-mono text-xs font-medium wrap-anywhere">{path}</h3>
          {text === undefined ? (
            <p className="text-muted">Compiled rules.</p>
          ) : (
            <CodeBlock className="max-h-96">{text}</CodeBlock>
          )}
        </div>
      ))}
    </Section>
  );
}
