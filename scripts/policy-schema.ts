// Writes the published JSON Schema. A unit test fails while it is out of date.
import { writeFileSync } from 'node:fs';
import * as z from 'zod';
import { policyFileSchema } from '../src/policy/schema';
import { fromRoot } from './paths';

const schema = z.toJSONSchema(policyFileSchema, { target: 'draft-7' });
writeFileSync(fromRoot('assets/policy.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
