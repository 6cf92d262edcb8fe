import type { ReactNode } from 'react';
import { Field, Input, Select } from '@/components/ui';
import { LOAD_OPTIONS, OPTION_NAMES } from '@/core/loading/options';
import type { OptionName, OptionSpec } from '@/core/loading/options';
import { decodeText } from '@/core/text';
import { withOption } from './choices';
import type { Choices, Preview } from './types';

export interface FieldsProps {
  choices: Choices;
  preview: Preview;
  onChange(choices: Choices): void;
}

export function OptionField({
  name,
  choices,
  preview,
  onChange,
  hasHint,
}: FieldsProps & { name: OptionName; hasHint?: boolean }): ReactNode {
  const { label, description, choices: offered }: OptionSpec = LOAD_OPTIONS[name];
  const value = choices.options?.[name] ?? '';
  const detected = value ? undefined : preview.mapping?.options[name];
  const set = (next: string): void => {
    if (next !== value) onChange(withOption(choices, name, next));
  };
  return (
    <Field label={label} hint={hasHint && description.replaceAll('`', '"')}>
      {offered ? (
        <Select value={value} onChange={({ target }) => set(target.value)}>
          <option value="">{detected ? `Detected: ${offered[detected]}` : 'Detect'}</option>
          {Object.entries(offered).map(([choice, text]) => (
            <option key={choice} value={choice}>
              {text}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          key={value}
          defaultValue={value}
          placeholder={detected}
          onBlur={({ target }) => set(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && set(currentTarget.value)}
        />
      )}
    </Field>
  );
}

function summaryOf({ mapping }: Preview): string {
  const { format, encoding, separator, header_line, element } = mapping?.options ?? {};
  const parts = [
    format?.toUpperCase(),
    encoding?.toUpperCase(),
    separator && `separated by ${separator === 'tab' ? 'tabs' : `"${separator}"`}`,
    Number(header_line) > 0 && `header on line ${header_line}`,
    element && `rows from "${element}"`,
  ];
  return parts.filter(Boolean).join(' · ');
}

export function ReadingOptions(props: FieldsProps): ReactNode {
  const { choices, preview, onChange } = props;
  async function takeXsd(file: File | undefined): Promise<void> {
    onChange({ ...choices, xsd: file && decodeText(new Uint8Array(await file.arrayBuffer())) });
  }
  return (
    <details>
      <summary className="cursor-pointer">
        <span className="font-medium">Options</span>{' '}
        <span className="ml-2 text-muted">{summaryOf(preview)}</span>
      </summary>
      <div className="mt-4 grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {OPTION_NAMES.map((name) => (
          <OptionField key={name} name={name} hasHint {...props} />
        ))}
        {(preview.mapping?.options.format === 'xml' || choices.xsd) && (
          <Field label="XML Schema" hint="an XSD that gives types and lists">
            <Input
              type="file"
              accept=".xsd"
              className="pt-1"
              onChange={({ target }) => void takeXsd(target.files?.[0])}
            />
          </Field>
        )}
      </div>
    </details>
  );
}
