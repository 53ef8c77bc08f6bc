import { readFileSync } from 'node:fs';
import type { Language } from '../../../src/shared/generator';
import { messagesFor, type Messages } from '../../../src/shared/messages';
import type { Policy } from '../../../src/shared/policy';

const policyFile = new URL('../../../assets/policy.json', import.meta.url);
const policy = JSON.parse(readFileSync(policyFile, 'utf8')) as Policy;

export const textsIn = (language: Language): Messages => messagesFor(language, policy);
