import * as z from 'zod';
import { PASSWORD_KINDS, type CheckRequest, type PasswordKind } from '../../shared/verdict';
import { ExitStatus } from '../exit-status';
import type { Judge } from '../open-engine';
import type { Line } from './lines';
import type { Answer } from './readable';

/** Exports from spreadsheets and PowerShell write null for what is left out. */
const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema
    .nullish()
    .transform((value) => value ?? undefined)
    .optional();

/** Strict, since a misspelt field would silently turn a check off. Its name is never repeated. */
const record = <Shape extends z.ZodRawShape>(fields: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(fields, {
    error: ({ code }) =>
      code === 'unrecognized_keys'
        ? `has an unknown field; the fields are ${Object.keys(fields).join(', ')}`
        : 'must be a JSON object',
  });

const text = z.string({
  error: ({ input }) => (input === undefined ? 'is missing' : 'must be a string'),
});

const requestSchema = record({
  password: text,
  kind: optional(z.enum(PASSWORD_KINDS, 'must be account or eduroam')),
  user: optional(
    record({
      username: optional(text),
      name: optional(text),
      personnummer: optional(text),
      phone: optional(text),
      words: optional(z.array(text, 'must be a list of strings')),
    }),
  ),
  otherPassword: optional(text),
});

export function answerJsonLine(line: Line, defaultKind: PasswordKind, { engine }: Judge): Answer {
  const request = readRequest(line, defaultKind);
  if ('problem' in request) {
    return answer({ error: `Line ${line.number}: ${request.problem}.` }, ExitStatus.error);
  }
  const { ok, findings, bits } = engine.check(request);
  return answer(
    { ok, findings: findings.map(({ code, start, end }) => ({ code, start, end })), bits },
    ok ? ExitStatus.passed : ExitStatus.failed,
  );
}

function answer(result: object, status: number): Answer {
  return { text: `${JSON.stringify(result)}\n`, status };
}

function readRequest(line: Line, defaultKind: PasswordKind): CheckRequest | { problem: string } {
  if (line.text === null) return { problem: 'the line is longer than 64 kB' };
  if (line.text.trim() === '') return { problem: 'the line is empty' };
  let value: unknown;
  try {
    value = JSON.parse(line.text);
  } catch {
    // The parser's own message quotes the line.
    return { problem: 'the line is not valid JSON' };
  }
  const { data, error } = requestSchema.safeParse(value);
  if (data) return { ...data, kind: data.kind ?? defaultKind };
  const { path, message } = error.issues[0] as z.core.$ZodIssue;
  return { problem: `${path.join('.') || 'the line'} ${message}` };
}
