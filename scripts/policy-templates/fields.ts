import * as z from 'zod';
import { BUILT_IN_POLICY } from '../../src/policy/built-in';
import { ZERO_MEANS_NULL } from '../../src/policy/registry';
import { policyFileSchema } from '../../src/policy/schema';

type JsonSchema = z.core.JSONSchema.JSONSchema;

export const JSON_SCHEMA = z.toJSONSchema(policyFileSchema, { target: 'draft-7' });

/** These say how to read a file, and have no meaning in Group Policy. */
const FILE_ONLY = ['$schema', 'formatVersion'];

export interface Field {
  /** As in `account.minLength`. */
  name: string;
  schema: JsonSchema;
  builtIn: unknown;
}

/** Every field that Group Policy can set, with the type that it has in the registry. */
export const FIELDS = fieldsOf(JSON_SCHEMA, BUILT_IN_POLICY, '');

function fieldsOf({ properties = {} }: JsonSchema, builtIns: unknown, prefix: string): Field[] {
  return Object.entries(properties as Record<string, JsonSchema>).flatMap(([key, schema]) => {
    const name = prefix + key;
    const builtIn: unknown = Reflect.get(Object(builtIns), key);
    if (FILE_ONLY.includes(name)) return [];
    if (schema.type === 'object') return fieldsOf(schema, builtIn, `${name}.`);
    if (name !== ZERO_MEANS_NULL) return [{ name, schema, builtIn }];
    const { anyOf: [number] = [], description } = schema;
    return [{ name, schema: { ...number, minimum: 0, description }, builtIn }];
  });
}
