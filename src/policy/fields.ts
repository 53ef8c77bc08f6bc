import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import type { JsonDocument } from './json';
import { PolicyRefusal } from './refusal';
import { FORMAT_VERSION, policyFileSchema, type PolicyFile } from './schema';

const fromTheFuture = z.object({ formatVersion: z.int().gt(FORMAT_VERSION) });

/** Holds each field to the schema, and explains the first fault. It never quotes a value. */
export function readFields(document: JsonDocument): PolicyFile {
  // First, because a newer format's fields would be reported as misspelt.
  if (fromTheFuture.safeParse(document.value).success) {
    throw new PolicyRefusal(
      'newer-version',
      `formatVersion is newer than ${FORMAT_VERSION}, the one this app reads. Update the app.`,
      document.locate(['formatVersion']),
    );
  }
  const result = policyFileSchema.safeParse(document.value);
  if (result.success) return result.data;
  throw explain(result.error.issues[0] as z.core.$ZodIssue, document);
}

function explain(issue: z.core.$ZodIssue, { locate }: JsonDocument): PolicyRefusal {
  const path = issue.path as (string | number)[];
  if (issue.code === 'unrecognized_keys') {
    const place = locate([...path, ...issue.keys.slice(0, 1)]);
    const explanation = `${place.field} is not a field of the policy. ${adviceOn(place.field, path)}`;
    return new PolicyRefusal('unknown-field', explanation, place);
  }
  if (path.length === 0) return new PolicyRefusal('wrong-value', `The file ${issue.message}.`);
  const place = locate(path);
  const code = issue.message.includes('https://') ? 'not-https' : 'wrong-value';
  return new PolicyRefusal(code, `${place.field} ${issue.message}.`, place);
}

const KNOWN_FIELDS = Object.entries(policyFileSchema.shape).flatMap(([name, field]) => {
  const inner = field.unwrap();
  const members = inner instanceof z.ZodObject ? Object.keys(inner.shape) : [];
  return [name, ...members.map((member) => `${name}.${member}`)];
});

const groupOf = (field: string): string => field.replace(/\.?[^.]*$/, '');
const bareName = (field: string): string => field.replace(/^.*\.|[^a-z]/gi, '').toLowerCase();

function adviceOn(unknown: string, groupPath: (string | number)[]): string {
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
