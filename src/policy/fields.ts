import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { coerceToSchema } from './coerce';
import { locate, type FieldPath, type PolicyDocument } from './document';
import { PolicyRefusal } from './refusal';
import { FORMAT_VERSION, policyFileSchema, type PolicyFile } from './schema';

const newerFormat = z.object({ formatVersion: z.int().gt(FORMAT_VERSION) });

/** Validates each field, and explains the first fault. The explanation never quotes a value. */
export function readFields(document: PolicyDocument): PolicyFile {
  const value = coerceToSchema(document);
  // This check comes first, or a newer format's fields would be reported as misspelt.
  if (newerFormat.safeParse(value).success) {
    throw new PolicyRefusal(
      'newer-version',
      `formatVersion is newer than ${FORMAT_VERSION}, the one this app reads. Update the app.`,
      locate(document, ['formatVersion']),
    );
  }
  const result = policyFileSchema.safeParse(value);
  if (result.success) return result.data;
  throw explain(result.error.issues[0] as z.core.$ZodIssue, document);
}

function explain(issue: z.core.$ZodIssue, document: PolicyDocument): PolicyRefusal {
  const path = issue.path as FieldPath;
  if (issue.code === 'unrecognized_keys') {
    const location = locate(document, [...path, ...issue.keys.slice(0, 1)]);
    const explanation = `${location.field} is not a field of the policy. ${adviceOn(location.field, path)}`;
    return new PolicyRefusal('unknown-field', explanation, location);
  }
  if (path.length === 0) return new PolicyRefusal('wrong-value', `The policy ${issue.message}.`);
  const location = locate(document, path);
  const code = issue.message.includes('https://') ? 'not-https' : 'wrong-value';
  return new PolicyRefusal(code, `${location.field} ${issue.message}.`, location);
}

const KNOWN_FIELDS = Object.entries(policyFileSchema.shape).flatMap(([name, field]) => {
  const inner = field.unwrap();
  const members = inner instanceof z.ZodObject ? Object.keys(inner.shape) : [];
  return [name, ...members.map((member) => `${name}.${member}`)];
});

const groupOf = (field: string): string => field.replace(/\.?[^.]*$/, '');
const bareName = (field: string): string => field.replace(/^.*\.|[^a-z]/gi, '').toLowerCase();

function adviceOn(unknown: string, groupPath: FieldPath): string {
  const group = groupPath.join('.');
  if (KNOWN_FIELDS.includes(unknown)) return 'Write it as a field inside its group, in { }.';

  const siblings = KNOWN_FIELDS.filter((field) => groupOf(field) === group);
  const name = bareName(unknown);
  const editsTo = (field: string): number => distance(name, bareName(field));
  // The sort is stable, so a sibling wins a tie with a field of another group.
  const [nearest] = [...siblings, ...KNOWN_FIELDS]
    .filter((field) => editsTo(field) <= Math.max(2, name.length / 3))
    .sort((a, b) => editsTo(a) - editsTo(b));
  return nearest ? `Did you mean ${nearest}?` : `The fields here are ${siblings.join(', ')}.`;
}
