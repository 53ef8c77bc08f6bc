import * as z from 'zod/mini';
import { fail, succeed, type Result } from '../../shared/result';

export const FORMAT_VERSION = 1;

const envelope = z.looseObject({ formatVersion: z.int().check(z.positive()) });

export function toVersionedJson(value: object, indent?: number): string {
  return JSON.stringify({ formatVersion: FORMAT_VERSION, ...value }, null, indent);
}

/** Parse errors quote their input, which may be secret, so only the kind of fault gets out. */
export function fromVersionedJson<Value>(
  text: string,
  schema: z.ZodMiniType<Value>,
): Result<Value, 'damaged' | 'newer'> {
  const stored = envelope.safeParse(parseJson(text));
  if (!stored.success) return fail('damaged');
  const { formatVersion, ...fields } = stored.data;
  if (formatVersion > FORMAT_VERSION) return fail('newer');
  const value = schema.safeParse(fields);
  return value.success ? succeed(value.data) : fail('damaged');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
