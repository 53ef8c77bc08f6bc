import * as z from 'zod';
import { isCommentName, isSameName, locate, type FieldPath, type PolicyDocument } from './document';
import { PolicyRefusal } from './refusal';
import { policyFileSchema } from './schema';

/** The registry has no type for true and false, and holds them as 1 and 0. */
const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);
/** Not `1.000`, which may be a thousand. */
const WHOLE_NUMBER = /^\d+(?:\.0)?$/;
/** With a comma or a space, a text could be one item or several. */
const SINGLE_ITEM = /^[^\s,;]+$/;

/**
 * Gives each name and value the form that the schema asks for, where only one meaning is possible:
 * `"14"` becomes 14. Anything else is left as it is, for the schema to refuse.
 */
export function coerceToSchema(document: PolicyDocument): unknown {
  function coerce(value: unknown, schema: unknown, path: FieldPath): unknown {
    if (schema instanceof z.ZodOptional) return coerce(value, schema.unwrap(), path);
    if (schema instanceof z.ZodObject) return isGroup(value) ? group(value, schema, path) : null;
    if (!(schema instanceof z.ZodArray)) return coerceScalar(value, schema);
    // PowerShell's ConvertTo-Json may write a list of one as the item alone.
    const list = typeof value === 'string' && SINGLE_ITEM.test(value.trim()) ? [value] : value;
    return Array.isArray(list) ? list.map((item) => coerceScalar(item, schema.element)) : list;
  }

  function group(fields: object, { shape }: z.ZodObject, path: FieldPath): object {
    const coerced = new Map<string, unknown>();
    for (const [written, value] of Object.entries(fields)) {
      if (value === undefined || isCommentName(written)) continue;
      const name = Object.keys(shape).find((known) => isSameName(known, written)) ?? written;
      if (coerced.has(name)) {
        const location = locate(document, [...path, name]);
        const explanation = `${location.field} is set twice. Keep one.`;
        throw new PolicyRefusal('duplicate-field', explanation, location);
      }
      coerced.set(name, coerce(value, shape[name], [...path, name]));
    }
    return Object.fromEntries(coerced);
  }

  return coerce(document.value, policyFileSchema, []);
}

function coerceScalar(value: unknown, schema: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const word = String(value).normalize('NFKC').trim().toLowerCase();
  if (schema instanceof z.ZodNullable) {
    return word === 'null' ? null : coerceScalar(value, schema.unwrap());
  }
  if (schema instanceof z.ZodNumber || schema instanceof z.ZodLiteral) {
    return WHOLE_NUMBER.test(word) ? Number(word) : value;
  }
  if (schema instanceof z.ZodBoolean) return BOOLEANS.get(word) ?? value;
  if (schema instanceof z.ZodEnum) return word;
  return typeof value === 'string' ? value.replaceAll('\u00a0', ' ') : value;
}

/** Stricter than the schema, to which a Map or a Date would be an empty group. */
function isGroup(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}
