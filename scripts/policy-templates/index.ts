import { adml, admx } from './admx';
import { JSON_SCHEMA } from './fields';

/** What is generated from the policy's schema, by its path in the project. */
export const GENERATED_FILES: Record<string, string> = {
  'assets/policy.schema.json': `${JSON.stringify(JSON_SCHEMA, null, 2)}\n`,
  'assets/admx/JUPasswordHelper.admx': admx(),
  'assets/admx/en-US/JUPasswordHelper.adml': adml('en'),
  'assets/admx/sv-SE/JUPasswordHelper.adml': adml('sv'),
};
