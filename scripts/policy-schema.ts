// Writes the JSON Schema and the Group Policy template. A unit test fails while they are out of date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fromRoot } from './paths';
import { GENERATED_FILES } from './policy-templates';

for (const [path, content] of Object.entries(GENERATED_FILES)) {
  mkdirSync(dirname(fromRoot(path)), { recursive: true });
  writeFileSync(fromRoot(path), content);
}
