// The Group Policy template: an ADMX file, and an ADML file of texts for each language. It uses no
// combo box, which Intune cannot import, and no other namespace, which Intune would ask for.
import { REGISTRY_KEY, ZERO_MEANS_NULL } from '../../src/policy/registry';
import type { Language } from '../../src/shared/generator';
import { tag, toXml, type XmlNode } from '../../src/wifi/files/xml-writer';
import { FIELDS, type Field } from './fields';
import { CHOICE_NAMES, FIELD_TEXTS, PHRASES } from './texts';

const ROOT_ATTRIBUTES = {
  xmlns: 'http://schemas.microsoft.com/GroupPolicy/2006/07/PolicyDefinitions',
  revision: '1.0',
  schemaVersion: '1.0',
};
const CATEGORY = 'JUPasswordHelper';
const SUPPORTED_ON = 'AnyVersion';
/** The default of 1,023 characters would cut a certificate or a long list short. */
const MAX_LIST_CHARACTERS = 65_535;
const ASCII_SYMBOL_COUNT = 32;

/** An ADMX identifier may not hold a full stop or a hyphen. */
const idOf = (...parts: string[]): string => parts.join('_').replace(/[.-]/g, '_');
const stringRef = (id: string): string => `$(string.${id})`;
const choicesOf = ({ enum: choices = [] }: Field['schema']): string[] => choices.map(String);
const hasControl = ({ schema }: Field): boolean => schema.type !== 'boolean';

export function admx(): string {
  const target = { prefix: 'jupasswordhelper', namespace: 'JUPasswordHelper.Policies' };
  const named = (element: string, name: string): XmlNode =>
    tag(element, [], { name, displayName: stringRef(name) });
  return toXml(
    tag(
      'policyDefinitions',
      [
        tag('policyNamespaces', [tag('target', [], target)]),
        tag('resources', [], { minRequiredRevision: ROOT_ATTRIBUTES.revision }),
        tag('supportedOn', [tag('definitions', [named('definition', SUPPORTED_ON)])]),
        tag('categories', [named('category', CATEGORY)]),
        tag('policies', FIELDS.map(policyOf)),
      ],
      ROOT_ATTRIBUTES,
    ),
  );
}

function policyOf(field: Field): XmlNode {
  const id = idOf(field.name);
  const path = field.name.split('.');
  const valueName = path.pop() ?? '';
  const common = [
    tag('parentCategory', [], { ref: CATEGORY }),
    tag('supportedOn', [], { ref: SUPPORTED_ON }),
  ];
  const attributes = {
    name: id,
    class: 'Machine',
    displayName: stringRef(id),
    explainText: stringRef(idOf(id, 'help')),
    key: [REGISTRY_KEY, ...path].join('\\'),
  };
  if (hasControl(field)) {
    const elements = tag('elements', [elementOf(field, { id, valueName })]);
    const presentation = `$(presentation.${id})`;
    return tag('policy', [...common, elements], { ...attributes, presentation });
  }
  const writes = (state: string, value: string): XmlNode =>
    tag(state, [tag('decimal', [], { value })]);
  return tag('policy', [...common, writes('enabledValue', '1'), writes('disabledValue', '0')], {
    ...attributes,
    valueName,
  });
}

function elementOf({ name, schema }: Field, target: { id: string; valueName: string }): XmlNode {
  const attributes = (isRequired: boolean): Record<string, string> => ({
    ...target,
    required: String(isRequired),
  });
  if (schema.enum) {
    const items = choicesOf(schema).map((choice) =>
      tag('item', [tag('value', [tag('string', choice)])], {
        displayName: stringRef(idOf(name, choice)),
      }),
    );
    return tag('enum', items, attributes(true));
  }
  switch (schema.type) {
    case 'integer':
      return tag('decimal', [], {
        ...attributes(true),
        minValue: String(schema.minimum),
        maxValue: String(schema.maximum),
      });
    case 'array':
      return tag('multiText', [], {
        ...attributes(schema.minItems !== undefined),
        maxLength: String(MAX_LIST_CHARACTERS),
        ...(schema.maxItems !== undefined && { maxStrings: String(schema.maxItems) }),
      });
    case 'string':
      return tag('text', [], {
        ...attributes(name !== 'specialCharacters'),
        maxLength: String(schema.maxLength ?? ASCII_SYMBOL_COUNT),
      });
    default:
      throw new Error(`Group Policy has no control for the type of ${name}.`);
  }
}

export function adml(language: Language): string {
  const { product, description, supportedOn } = PHRASES[language];
  const strings = [
    [CATEGORY, product],
    [SUPPORTED_ON, supportedOn],
    ...FIELDS.flatMap((field) => [
      [idOf(field.name), textsOf(field, language).title],
      [idOf(field.name, 'help'), helpOf(field, language)],
      ...choicesOf(field.schema).map((choice) => [
        idOf(field.name, choice),
        CHOICE_NAMES[choice]?.[language] ?? choice,
      ]),
    ]),
  ];
  const presentations = FIELDS.filter(hasControl).map((field) =>
    tag('presentation', [controlOf(field, textsOf(field, language).title)], {
      id: idOf(field.name),
    }),
  );
  const stringTable = strings.map(([id = '', text]) => tag('string', text, { id }));
  return toXml(
    tag(
      'policyDefinitionResources',
      [
        tag('displayName', product),
        tag('description', description),
        tag('resources', [
          tag('stringTable', stringTable),
          tag('presentationTable', presentations),
        ]),
      ],
      ROOT_ATTRIBUTES,
    ),
  );
}

function controlOf({ name, schema, builtIn }: Field, label: string): XmlNode {
  const refId = idOf(name);
  if (schema.enum) return tag('dropdownList', label, { refId, noSort: 'true' });
  if (schema.type === 'array') return tag('multiTextBox', label, { refId });
  if (schema.type === 'string') return tag('textBox', [tag('label', label)], { refId });
  const defaultValue = String(typeof builtIn === 'number' ? builtIn : schema.minimum);
  return tag('decimalTextBox', label, { refId, defaultValue });
}

/** The English explanation is the schema's own. */
function textsOf({ name, schema }: Field, language: Language): { title: string; help: string } {
  const texts = FIELD_TEXTS[name];
  if (!texts || !schema.description) throw new Error(`The template has no text for ${name}.`);
  const [englishTitle, title, help] = texts;
  return language === 'sv' ? { title, help } : { title: englishTitle, help: schema.description };
}

function helpOf(field: Field, language: Language): string {
  const { name, schema, builtIn } = field;
  const phrases = PHRASES[language];
  const choices = choicesOf((schema.items ?? {}) as Field['schema']);
  const builtInText = (): string => {
    if (typeof builtIn === 'boolean') return builtIn ? phrases.yes : phrases.no;
    if (Array.isArray(builtIn)) return builtIn.join(', ');
    return typeof builtIn === 'string' || typeof builtIn === 'number' ? `${builtIn}` : phrases.none;
  };
  const paragraphs = [
    textsOf(field, language).help,
    !hasControl(field) && phrases.yesOrNo,
    name === ZERO_MEANS_NULL && phrases.zeroMeansNever,
    schema.type === 'array' && phrases.oneALine,
    choices.length > 0 && phrases.choices(choices.join(', ')),
    phrases.builtIn(builtInText()),
    phrases.field(name),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
