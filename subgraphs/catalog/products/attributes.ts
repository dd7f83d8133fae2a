// Each attribute carries its own labels, so a stored product is complete without the shop's files.
import type { LocalizedText } from '../../../platform/shop/localized.ts';
import type { Image } from './media.ts';

interface Attribute {
  /** Also the ID of its search filter. */
  id: string;
  label: LocalizedText;
  unit?: string;
}

export interface AttributeValue {
  value: LocalizedText;
  /** The same in every language. Without it, a filter goes by the text. */
  valueId?: string;
  image?: Image;
}

export interface Color {
  css?: string;
  /** The broad colour under which a filter lists it, such as red for burgundy. */
  family?: { id: string; name: LocalizedText };
}

/** One way in which a product's items differ, such as `color` or `size`. Always a filter. */
export interface Variation extends Attribute, AttributeValue {
  color?: Color;
}

/** A property to show. As a filter it is a range if it has a unit, and a list otherwise. */
export interface Feature extends Attribute {
  values: AttributeValue[];
  filterable?: boolean;
}

export type SpecificationValue =
  | { type: 'text'; text: LocalizedText }
  | { type: 'enum'; values: AttributeValue[] }
  | { type: 'integer' | 'decimal'; number: number }
  | { type: 'date'; date: string }
  | { type: 'color'; css: string }
  | { type: 'boolean'; boolean: boolean };

/** A typed line of a data sheet. One that is not public is neither served, searched nor filtered. */
export interface Specification extends Attribute {
  group?: LocalizedText;
  public: boolean;
  filterable?: boolean;
  value: SpecificationValue;
}
