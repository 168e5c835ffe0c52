/** The part of JSON Schema that the configuration needs. */
export type Schema = { description?: string; default?: unknown } & (
  | SectionSchema
  | { type: 'array'; items: Schema }
  | { type: 'string'; enum?: readonly string[] }
  | { type: 'integer'; minimum: number; maximum?: number }
  | { type: 'boolean' }
);

export interface SectionSchema {
  description: string;
  type: 'object';
  properties: Record<string, Schema>;
  additionalProperties: false;
}

/** An object that has no keys but these. */
export function section(description: string, properties: Record<string, Schema>): SectionSchema {
  return { description, type: 'object', properties, additionalProperties: false };
}

export function listOfStrings(description: string): Schema {
  return { description, type: 'array', items: { type: 'string' } };
}
