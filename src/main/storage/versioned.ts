import * as z from 'zod/mini';

export const FORMAT_VERSION = 1;

const envelope = z.looseObject({ formatVersion: z.int().check(z.positive()) });

export function toVersionedJson(value: object, indent?: number): string {
  return JSON.stringify({ formatVersion: FORMAT_VERSION, ...value }, null, indent);
}

/** Parse errors quote their input, which may be secret, so only the kind of fault gets out. */
export function fromVersionedJson<Value>(
  text: string,
  schema: z.ZodMiniType<Value>,
): { ok: true; value: Value } | { ok: false; fault: 'damaged' | 'newer' } {
  try {
    const { formatVersion, ...fields } = envelope.parse(JSON.parse(text));
    if (formatVersion > FORMAT_VERSION) return { ok: false, fault: 'newer' };
    return { ok: true, value: schema.parse(fields) };
  } catch {
    return { ok: false, fault: 'damaged' };
  }
}
