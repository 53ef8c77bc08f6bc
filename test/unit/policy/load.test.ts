import fc from 'fast-check';
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { createEngineLoader } from '../../../src/policy/engine-loader';
import { BUILT_IN_POLICY } from '../../../src/policy/built-in';
import { systemPolicyPath } from '../../../src/policy/file';
import { loadPolicy } from '../../../src/policy/load';
import { SAVED_FORMS, UTF_32 } from '../toolchain/encodings';
import { scratchFolder } from '../toolchain/scratch';
import { CA } from '../wifi/certificates';

const NETWORK = {
  realm: 'uni.test',
  method: 'ttls-pap',
  serverNames: ['radius.uni.test'],
  certificates: [CA.pem],
};

const scratch = scratchFolder();
const loadPath = (path: string) => loadPolicy(path, createEngineLoader(fromRoot('out/data')));
const load = (content: string | Uint8Array) => loadPath(scratch.write(content));
const pretty = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

async function problemOf(loading: ReturnType<typeof load>) {
  const inForce = await loading;
  if (inForce.origin !== 'refused-file') throw new Error('The file was accepted.');
  expect(inForce.policy).toEqual({
    ...BUILT_IN_POLICY,
    allowRemembering: false,
    leakCheck: { ...BUILT_IN_POLICY.leakCheck, allowed: false },
    wifi: { allowed: false },
  });
  return inForce.problem;
}

describe('a good file', () => {
  it('is not needed', async () => {
    expect(await loadPath(`${scratch.path}/none/policy.json`)).toEqual({
      origin: 'built-in',
      policy: BUILT_IN_POLICY,
    });
  });

  it('changes the fields it names and keeps their neighbours', async () => {
    const path = scratch.write(pretty({ account: { minLength: 14 }, lockout: { minutes: 5 } }));
    expect(await loadPath(path)).toEqual({
      origin: 'file',
      path,
      policy: {
        ...BUILT_IN_POLICY,
        account: { minLength: 14, maxLength: 256 },
        lockout: { attempts: 20, minutes: 5 },
      },
    });
  });

  it('can change every field', async () => {
    const policy = {
      formatVersion: 1,
      name: 'Example policy',
      source: 'An example',
      organisation: 'EX',
      domains: ['example.org'],
      account: { minLength: 12, maxLength: 100 },
      eduroam: { length: 12 },
      characters: 'ascii',
      composition: { required: ['special'], minClasses: 3 },
      helpdesk: { phone: '+46 70-174 06 05', email: 'helpdesk@example.org' },
      specialCharacters: '+&/',
      passphrase: { minWords: 7 },
      bannedTerms: ['exempel'],
      history: { depth: 24 },
      lockout: { attempts: 5, minutes: 10 },
      administrators: { maxAgeMonths: 6, noticeDays: 14 },
      addresses: {
        change: 'https://change.example.org',
        reset: 'https://reset.example.org/start?lang=sv',
        helpdesk: 'https://example.org:8443/help',
      },
      allowRemembering: false,
      leakCheck: { allowed: false, address: 'https://mirror.example.org/range/' },
      blockScreenCapture: false,
      wifi: { allowed: false, ...NETWORK, outerIdentity: 'anonymous@uni.test' },
    };
    expect((await load(pretty(policy))).policy).toEqual(policy);
  });

  it('may be a copy of the built-in one, or empty', async () => {
    for (const content of [readFileSync(fromRoot('assets/policy.json')), '{}']) {
      expect(await load(content)).toMatchObject({ origin: 'file', policy: BUILT_IN_POLICY });
    }
  });

  it.each(Object.entries(SAVED_FORMS))('reads the same as %s', async (_, save) => {
    const fields = {
      name: 'Högskolan – lösenord',
      source: 'IT',
      bannedTerms: ['gräsmatta', 'småland'],
    };
    expect((await load(save(pretty(fields)))).policy).toEqual({ ...BUILT_IN_POLICY, ...fields });
  });
});

describe('a file whose meaning is plain is read as the clean one', () => {
  const CLEAN = {
    name: "IT's // policy",
    account: { minLength: 14 },
    characters: 'any',
    bannedTerms: ['ladok'],
    administrators: { maxAgeMonths: null },
    allowRemembering: false,
  };
  const clean = pretty(CLEAN);

  it.each([
    ['// comments', `// From IT\n${clean.replace('14', '14 // "was" 10')}`],
    ['/* comments */', clean.replace('14', "/* it's\nnew */ 14")],
    ['# comments', `# IT's\n${clean.replace('14', '14 # was 10')}`],
    ['comments as fields', clean.replace('{', '{"//": "a", "//": "b", "_comment": ["c"],')],
    ['trailing commas', clean.replace(/(14|"ladok"|false)/g, '$1,')],
    ['a number in quotes', clean.replace('14', '" 14"')],
    ['a number with a point', clean.replace('14', '14.0')],
    ['keywords in quotes', clean.replace('false', '"No"').replace('null', '"null"')],
    ['0 for false', clean.replace('false', '0')],
    ["Python's keywords", clean.replace('false', 'False').replace('null', 'None')],
    ["PowerShell's keywords", clean.replace('false', '$false').replace('null', '$null')],
    ['a list of one without brackets', pretty({ ...CLEAN, bannedTerms: 'ladok' })],
    ['other capitals', clean.replace('minLength', 'MinLength').replace('"any"', '" Any"')],
    ['words without quotes', clean.replace(/"(\w+)"/g, '$1')],
    ['a number with an exponent', clean.replace('14', '1.4e1')],
    ['single quotes', clean.replace("'", "\\'").replaceAll('"', "'")],
    ['English curly quotes', clean.replace(/"(.*?)"/g, '“$1”')],
    ['Swedish curly quotes', clean.replaceAll('"', '”')],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
    ['a Markdown fence', `\`\`\`json\n${clean}\`\`\`\n`],
  ])('with %s', async (_, text) => {
    const { policy } = await load(clean);
    expect(policy).toMatchObject(CLEAN);
    expect(text).not.toBe(clean);
    expect(await load(text)).toEqual({ origin: 'file', path: expect.any(String), policy });
  });

  it('and text in quotes is never rewritten', async () => {
    const fields = { source: "True: 'a' “b” /* c */ # d,]", specialCharacters: "#/*'" };
    expect((await load(pretty(fields))).policy).toMatchObject(fields);
  });
});

describe('a wrong file is refused whole', () => {
  it.each([
    [{ account: { minLength: 'twelve' } }, 'wrong-value', 'account.minLength', 'whole number'],
    [{ lockout: { minutes: '1.000' } }, 'wrong-value', 'lockout.minutes', 'whole number'],
    [{ history: { depth: '' } }, 'wrong-value', 'history.depth', 'whole number'],
    [{ bannedTerms: 'ladok,qpide' }, 'wrong-value', 'bannedTerms', 'a list'],
    [{ bannedTerms: 'ju' }, 'wrong-value', 'bannedTerms[0]', '4 to 16'],
    [{ characters: 'unicode' }, 'wrong-value', 'characters', 'listed, ascii, any'],
    [{ composition: { required: ['emoji'] } }, 'wrong-value', 'composition.required[0]', 'digit'],
    [{ composition: { minClasses: 5 } }, 'wrong-value', 'composition.minClasses', '0 to 4'],
    [{ administrators: { maxAgeMonths: 0 } }, 'wrong-value', 'administrators.maxAgeMonths', 'null'],
    [{ helpdesk: { phone: 701740605 } }, 'wrong-value', 'helpdesk.phone', 'in quotes'],
    [{ helpdesk: { email: 'it@example.org?bcc=a' } }, 'wrong-value', 'helpdesk.email', 'e-mail'],
    [{ domains: ['https://example.org'] }, 'wrong-value', 'domains[0]', 'whole domain'],
    [{ domains: ['example.org', 'ac.uk'] }, 'wrong-value', 'domains[1]', 'public suffix'],
    [{ eduroam: { separate: false, length: 7 } }, 'contradiction', 'eduroam.separate', 'Remove'],
    [{ eduroam: { length: 7, minLength: 7 } }, 'contradiction', 'eduroam.minLength', 'not both'],
    [{ eduroam: { maxLength: 20 } }, 'contradiction', 'eduroam.maxLength', 'also needs'],
    [{ eduroam: { minLength: 9, maxLength: 8 } }, 'contradiction', 'eduroam.minLength', '(8)'],
    [{ eduroam: { minLength: 1, maxLength: 2 } }, 'unsatisfiable', 'eduroam.maxLength', 'No edu'],
    [
      { specialCharacters: '', composition: { minClasses: 4 } },
      'contradiction',
      'specialCharacters',
      'asks for a special character',
    ],
    [{ name: 'a', Name: 'b' }, 'duplicate-field', 'name', 'set twice'],
    [{ account: { minLength: 12.5 } }, 'wrong-value', 'account.minLength', 'whole number'],
    [{ account: { maxLength: 257 } }, 'wrong-value', 'account.maxLength', 'from 1 to 256'],
    [{ history: { depth: 25 } }, 'wrong-value', 'history.depth', 'from 0 to 24'],
    [{ account: 12 }, 'wrong-value', 'account', 'group of fields'],
    [{ name: null }, 'wrong-value', 'name', 'one line'],
    [{ name: 'a\u001b[2J' }, 'wrong-value', 'name', 'one line'],
    [{ allowRemembering: 'maybe' }, 'wrong-value', 'allowRemembering', 'true or false'],
    [{ specialCharacters: '!, @' }, 'wrong-value', 'specialCharacters', 'no letter, digit or'],
    [{ specialCharacters: '!!' }, 'wrong-value', 'specialCharacters', 'twice'],
    [{ bannedTerms: ['long enough', 'ju'] }, 'wrong-value', 'bannedTerms[1]', '4 to 16'],
    [{ bannedTerms: Array(1001).fill('term') }, 'wrong-value', 'bannedTerms', 'at most 1000'],
    [{ leakCheck: { address: 'https://a.example' } }, 'wrong-value', 'leakCheck.address', 'end'],
    [{ account: { minLenght: 12 } }, 'unknown-field', 'account.minLenght', 'account.minLength?'],
    [{ minLength: 12 }, 'unknown-field', 'minLength', 'Did you mean account.minLength?'],
    [{ 'account.minLength': 12 }, 'unknown-field', 'account.minLength', 'inside its group'],
    [{ lockout: { colour: 1 } }, 'unknown-field', 'lockout.colour', 'lockout.attempts, lockout'],
    [{ formatVersion: 2, novelty: 1 }, 'newer-version', 'formatVersion', 'Update the app'],
    [{ account: { maxLength: 9 } }, 'contradiction', 'account.maxLength', 'minLength (10)'],
    [
      { administrators: { maxAgeMonths: 1, noticeDays: 60 } },
      'contradiction',
      'administrators.noticeDays',
      'maxAgeMonths (1)',
    ],
    [{ wifi: { serverNames: ['a.uni.test'] } }, 'contradiction', 'wifi.serverNames', 'wifi.cert'],
    [{ wifi: { ...NETWORK, serverNames: [] } }, 'wrong-value', 'wifi.serverNames', '1 to 20'],
    [{ wifi: { ...NETWORK, serverNames: ['se'] } }, 'wrong-value', 'wifi.serverNames[0]', 'whole'],
    [
      { wifi: { ...NETWORK, certificates: ['AAAA'] } },
      'wrong-value',
      'wifi.certificates[0]',
      'PEM',
    ],
    [{ wifi: { ...NETWORK, method: 'tls' } }, 'wrong-value', 'wifi.method', 'peap-mschapv2'],
    [{ wifi: { realm: '@uni.test' } }, 'wrong-value', 'wifi.realm', 'with no @'],
    [{ eduroam: { length: 2 } }, 'unsatisfiable', 'eduroam.length', 'No eduroam password'],
    [{ account: { minLength: 2, maxLength: 2 } }, 'unsatisfiable', 'account.maxLength', 'No acc'],
  ])('case %#: names the field and the line', async (fields, code, field, advice) => {
    const problem = await problemOf(load(pretty(fields)));
    expect(problem).toMatchObject({ code, field });
    expect(problem.message).toMatch(/^Line \d+: /);
    expect(problem.message).toContain(field);
    expect(problem.message).toContain(advice);
  });

  it.each([
    'http://example.org',
    'example.org',
    'javascript:alert(1)',
    'file:///etc/passwd',
    'https://',
    'https://myaccount.ju.se@example.org',
    'https://example.org\\@other.example',
    'https://exa mple.org',
    'https://[',
  ])('for the address %s', async (change) => {
    expect(await problemOf(load(pretty({ addresses: { change } })))).toMatchObject({
      code: 'not-https',
      field: 'addresses.change',
      line: 3,
    });
  });

  it.each([
    ['{\n"name": "a"\n"source": "b"}', 'Line 3: This is not valid JSON. A comma is missing'],
    ['{\r\n"name": "a",\r\n,}', 'Line 3: This is not valid JSON. A field name is missing'],
    ['{\n"account": {"minLength": NaN}}', 'Line 2: account.minLength must be a whole number'],
    ['{\n"name": Our policy}', 'Line 2: This is not valid JSON. Text goes between two straight'],
    ['{\n/* why\n}', 'Line 2: This is not valid JSON. A comment is not closed'],
    ['# why\n{\n/* a\nb */ NAME: 1}', 'Line 4: name must be one line'],
    ['{"specialCharacters": "!"#$%"\n}', 'Line 1: This is not valid JSON'],
    ['{"specialCharacters": "!\\]"}', 'Line 1: This is not valid JSON. Write a backslash as'],
    ['{"name": "a",\n"name": "b"}', 'Line 2: name is set twice'],
    ['{"history": {"depth": 1,\n"depth": 2}}', 'Line 2: history.depth is set twice'],
    ['{"__proto__": {"name": "a"}}', 'Line 1: __proto__ is not a field'],
    ['', 'The file is empty'],
    ['[]', 'The policy must be a group of fields'],
  ])('for the text %j', async (text, message) => {
    expect((await problemOf(load(text))).message).toContain(message);
  });

  it('when it is nested without end, UTF-32 or a folder', async () => {
    expect((await problemOf(load('['.repeat(500_000)))).message).toContain('nested too deeply');
    expect((await problemOf(load(UTF_32))).message).toContain('Save it as UTF-8');
    expect((await problemOf(loadPath(scratch.path))).code).toBe('unreadable');
  });

  // Windows lets only an administrator make a link.
  it.skipIf(process.platform === 'win32')('when it is a link that leads nowhere', async () => {
    symlinkSync(`${scratch.path}/unmounted/policy.json`, `${scratch.path}/link.json`);
    expect((await problemOf(loadPath(`${scratch.path}/link.json`))).code).toBe('unreadable');
  });

  it('when it mixes UTF-8 and Windows-1252, which would garble one of them', async () => {
    const parts = [Buffer.from('{"name": "Hö",\n'), Buffer.from('"source": "Hö"}', 'latin1')];
    expect((await problemOf(load(Buffer.concat(parts)))).message).toMatch(/^Line 2: .* damaged/);
  });

  it('from 1 MB up', async () => {
    expect((await load('{}'.padEnd(999_999))).origin).toBe('file');
    expect((await problemOf(load('{}'.padEnd(1_000_000)))).code).toBe('too-large');
  });

  it('and no damage to a good file makes the reader throw', async () => {
    const good = readFileSync(fromRoot('assets/policy.json'));
    const damage = fc.array(fc.tuple(fc.nat(good.length - 1), fc.nat(255)), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const bytes = Buffer.from(good);
        for (const [at, byte] of changes) bytes[at] = byte;
        expect(['file', 'refused-file']).toContain((await load(bytes)).origin);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("the administrator's path", () => {
  it.each([
    ['linux', '/etc/ju-password-helper/policy.json'],
    ['darwin', '/Library/Application Support/JU Password Helper/policy.json'],
    ['win32', 'C:\\Program Files\\JU Password Helper Policy\\policy.json'],
  ] as const)('on %s is the documented one, whatever the environment says', (platform, path) => {
    onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    for (const name of ['ProgramFiles', 'SystemDrive', 'HOME']) vi.stubEnv(name, 'Z:');
    expect(systemPolicyPath()).toBe(path);
    expect(readFileSync(fromRoot('docs/policy-file.md'), 'utf8')).toContain(path);
  });
});
