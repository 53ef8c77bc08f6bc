import { DOMParser, onWarningStopParsing, type Element } from '@xmldom/xmldom';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { GENERATED_FILES } from '../../../scripts/policy-templates';
import { FIELDS } from '../../../scripts/policy-templates/fields';
import { FIELD_TEXTS } from '../../../scripts/policy-templates/texts';
import { readFields } from '../../../src/policy/fields';
import { documentOf, REGISTRY_KEY } from '../../../src/policy/registry';
import { dword, lines, text } from './registry-values';

const shipped = (path: string) => readFileSync(fromRoot(path), 'utf8');
const parse = (path: string) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(shipped(path), 'text/xml')
    .documentElement!;
const all = (parent: Element, name: string) => [...parent.getElementsByTagName(name)];
const attribute = (element: Element | undefined, name: string) => element?.getAttribute(name) ?? '';

const ADMX_PATH = 'assets/admx/JUPasswordHelper.admx';
const admx = parse(ADMX_PATH);
const policies = all(admx, 'policy');
const elementOf = (policy: Element) => all(policy, 'elements').flatMap((one) => all(one, '*'))[0];

it.each(Object.entries(GENERATED_FILES))(
  '%s agrees with the schema (if not, run "npm run schema")',
  (path, content) => {
    expect(shipped(path)).toBe(content);
  },
);

it('has a setting and texts for each field, for the computer only', () => {
  expect(Object.keys(FIELD_TEXTS)).toEqual(FIELDS.map(({ name }) => name));
  expect(policies.map((policy) => attribute(policy, 'class'))).toEqual(FIELDS.map(() => 'Machine'));
});

it('keeps within what Intune imports', () => {
  const english = 'assets/admx/en-US/JUPasswordHelper.adml';
  expect([...all(admx, 'using'), ...all(parse(english), 'comboBox')]).toEqual([]);
  for (const path of [ADMX_PATH, english]) {
    expect(Buffer.byteLength(shipped(path))).toBeLessThan(1_000_000);
  }
});

describe.each(['en-US', 'sv-SE'])('the %s texts', (locale) => {
  const adml = parse(`assets/admx/${locale}/JUPasswordHelper.adml`);

  it.each(['string', 'presentation'])('define each %s that the template names, once', (kind) => {
    const references = shipped(ADMX_PATH).matchAll(new RegExp(`\\$\\(${kind}\\.(.*?)\\)`, 'g'));
    const defined = all(adml, kind).map((one) => attribute(one, 'id'));
    expect(defined.toSorted()).toEqual(Array.from(references, ([, id]) => id).sort());
    for (const id of defined) expect(id).toMatch(/^\w+$/);
  });

  it('give each element the control that belongs to its type', () => {
    const CONTROLS = {
      decimal: 'decimalTextBox',
      text: 'textBox',
      multiText: 'multiTextBox',
      enum: 'dropdownList',
    };
    const controls = all(adml, 'presentation').map((one) => all(one, '*')[0]);
    expect(controls.map((one) => [one.tagName, attribute(one, 'refId')])).toEqual(
      policies
        .flatMap((policy) => elementOf(policy) ?? [])
        .map((one) => [CONTROLS[one.tagName], attribute(one, 'id')]),
    );
  });
});

describe('what each setting writes to the registry', () => {
  const SAMPLES = {
    'helpdesk.phone': '070-174 06 05',
    'helpdesk.email': 'helpdesk@example.org',
    'wifi.realm': 'example.org',
    'wifi.outerIdentity': 'anonymous@example.org',
    'wifi.serverNames': ['radius.example.org'],
    'wifi.certificates': ['MIIB'],
  };

  /** Each value that the editor can write, or for free text a sample, with what it should mean. */
  function writesOf(policy: Element, { name, builtIn }: (typeof FIELDS)[number]) {
    const element = elementOf(policy);
    const valueName = attribute(element ?? policy, 'valueName');
    const sample = SAMPLES[name] ?? builtIn;
    switch (element?.tagName) {
      case undefined:
        return ['enabledValue', 'disabledValue'].map((state) => {
          const number = Number(attribute(all(all(policy, state)[0], 'decimal')[0], 'value'));
          return [dword(valueName, number), state === 'enabledValue'];
        });
      case 'decimal':
        return ['minValue', 'maxValue'].map((limit) => {
          const number = Number(attribute(element, limit));
          return [dword(valueName, number), name.endsWith('AgeMonths') ? number || null : number];
        });
      case 'enum':
        return all(element, 'string').map(({ textContent }) => [
          text(valueName, textContent),
          textContent,
        ]);
      default:
        return [[(element.tagName === 'text' ? text : lines)(valueName, sample), sample]];
    }
  }

  it.each(FIELDS.map((field, at) => [field.name, field, policies[at]] as const))(
    'is read as %s',
    (name, field, policy) => {
      expect(attribute(policy, 'key').startsWith(REGISTRY_KEY)).toBe(true);
      const subkey = attribute(policy, 'key').slice(REGISTRY_KEY.length + 1);
      const writes = writesOf(policy, field);
      expect(writes).not.toEqual([]);
      for (const [value, meaning] of writes) {
        const key = { values: [value], subkeys: [] };
        const root = subkey ? { values: [], subkeys: [{ name: subkey, ...key }] } : key;
        expect(readFields(documentOf(root))).toHaveProperty(name, meaning);
      }
    },
  );
});
