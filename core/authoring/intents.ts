import type { LinkShape } from '@/core/edit';
import type { Sensitivity } from '@/core/model';

/** What a form can say of any definition. An empty text is "not set". */
export interface DefinitionValues {
  name: string;
  description: string;
  deprecated: boolean;
  sunset: string;
}

export interface TypeValues extends DefinitionValues {
  parent: string;
  steward: string;
  /** One property. A key of several is left to the text. */
  primaryKey: string;
}

export interface PropertyValues extends DefinitionValues {
  type: string;
  required: boolean;
  many: boolean;
  unique: boolean;
  /** Empty where any value is allowed. */
  values: string[];
  min: string;
  max: string;
  sensitivity: Sensitivity | '';
}

export interface LinkValues {
  name: string;
  description: string;
  from: string;
  to: string;
  shape: LinkShape;
}

/** A change holds only the values that are to differ, so that all else stays as it is written. */
export type Intent =
  | { do: 'addType'; file: string; values: Partial<TypeValues> & { name: string } }
  | { do: 'changeType'; type: string; values: Partial<TypeValues> }
  | { do: 'addLink'; values: LinkValues }
  | {
      do: 'addProperty';
      type: string;
      values: Partial<PropertyValues> & { name: string; type: string };
    }
  | { do: 'changeProperty'; type: string; property: string; values: Partial<PropertyValues> };

/** An intent that cannot be carried out. The message says why, and what to do. */
export class Refusal extends Error {}
