import { describe, expect, it } from 'vitest';
import { SAVED_FORMS, UTF_32 } from '../toolchain/encodings';
import { checkJsonl, codesOf, GOOD, GOOD_EDUROAM, jsonLines, linesOf, run } from './bin';

describe('check, one password a line', () => {
  it('passes a good password with status 0', () => {
    const { status, stdout, stderr } = run(['check'], `${GOOD}\n`);
    expect(stdout).toMatch(/^Line 1: This password meets the rules .* About \d+ bits\.\n$/);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  it('names a failing line by its number, with advice and status 1', () => {
    const { status, stdout } = run(['check'], `${GOOD}\n\nqZ7\n${GOOD}\n`);
    expect(stdout).toMatch(/Line 3: This password does not .*\n.*at least 10 .*\[too-short\]/);
    expect(stdout).toContain('Line 4: This password meets');
    expect(stdout).not.toMatch(/qZ7|Kx7m/);
    expect(status).toBe(1);
  });

  it('follows --kind', () => {
    expect(run(['check', '--kind', 'eduroam'], GOOD_EDUROAM).status).toBe(0);
    expect(run(['check', '--kind=eduroam'], GOOD).stdout).toContain('[too-long]');
  });

  it('never trims', () => {
    expect(run(['check'], `${GOOD} \n`).stdout).toContain('[character-not-allowed]');
  });

  it('speaks Swedish on a Swedish system', () => {
    expect(run(['check'], 'qZ7', { LC_ALL: 'sv_SE.UTF-8' }).stdout).toMatch(/^Rad 1: Lösenordet/);
  });

  it.each([
    ['', 'no password on standard input'],
    ['\n', 'no password on standard input'],
    [UTF_32, 'Save it as UTF-8'],
  ])('does not let the input %j pass', (input, message) => {
    expect(run(['check'], input)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('refuses a line over 64 kB and goes on', () => {
    const lines = ['a'.repeat(65_536), 'a'.repeat(65_537), GOOD];
    const { status, stdout } = run(['check'], lines.join('\n'));
    expect(stdout).toMatch(/\[too-long\]\nLine 2: .* longer than 64 kB.*\nLine 3: .* meets/);
    expect(status).toBe(2);
  });
});

describe('check --jsonl', () => {
  it('answers each line in order, with the fixed fields only', () => {
    const { status, replies } = checkJsonl(
      jsonLines([{ password: GOOD }, { password: 'Kx7mQ&p2vRt9' }, { password: '' }]),
    );
    const bits = expect.any(Number);
    expect(replies.slice(0, 2)).toEqual([
      { ok: true, findings: [], bits },
      {
        ok: false,
        findings: [
          {
            code: 'character-not-allowed',
            start: 5,
            end: 6,
            message: expect.stringContaining('symbol'),
          },
        ],
        bits,
      },
    ]);
    expect(codesOf(replies[2])).toContain('too-short');
    expect(status).toBe(1);
  });

  it.each([
    [{ kind: 'eduroam' }, 'too-long'],
    [{ user: { username: 'kx7mqp' } }, 'like-username'],
    [{ password: `${GOOD}Berit`, user: { name: 'Berit Ek' } }, 'personal-info'],
    [{ password: `${GOOD}650102`, user: { personnummer: '196501022773' } }, 'personal-info'],
    [{ password: `${GOOD}1740605`, user: { phone: '070-174 06 05' } }, 'personal-info'],
    [{ password: `${GOOD}Fido`, user: { words: ['fido'] } }, 'personal-info'],
    [{ otherPassword: 'Qp2vR4z' }, 'like-other-password'],
  ])('takes %j into account', (fields, code) => {
    const request = { password: GOOD, ...fields };
    const { replies } = checkJsonl(jsonLines([{ password: request.password }, request]));
    expect(codesOf(replies[0])).not.toContain(code);
    expect(codesOf(replies[1])).toContain(code);
  });

  it('reads null as left out, and ends with 0 when all passed', () => {
    const request = { password: GOOD, kind: null, user: { name: null }, otherPassword: null };
    expect(checkJsonl(jsonLines([request]))).toMatchObject({ status: 0, replies: [{ ok: true }] });
  });

  it('checks every own word, however many', () => {
    const filler = Array.from(
      { length: 3000 },
      (_, at) => `zz${at.toString(26)}zz Bo${at % 2 ? ' Ek' : ' Li'}`,
    );
    const requests = [
      { password: `${GOOD}Fido`, user: { words: filler } },
      { password: `${GOOD}Fido`, user: { words: [...filler, 'fido'] } },
      { password: `${GOOD}JoWu`, user: { words: [...filler, 'Jo Wu'] } },
    ];
    const { replies } = checkJsonl(jsonLines(requests));
    expect(replies.map(codesOf)).toEqual([[], ['personal-info'], ['personal-info']]);
  });

  it('reads a kind in capitals, a blank detail and a line of spaces as the clean input', () => {
    const clean = [{ password: GOOD }, { password: 'Zq4hV8j', kind: 'eduroam' }];
    const user = { personnummer: ' ', phone: '' };
    const first = jsonLines([{ password: GOOD, kind: 'Account', user }]);
    const second = jsonLines([{ password: 'Zq4hV8j', kind: ' EDUROAM ' }]);
    expect(checkJsonl(`${first} \t \n${second}\n  \n`)).toEqual(checkJsonl(jsonLines(clean)));
  });

  it('hands an id back as it was written, also with an error', () => {
    const ids = ['"Åsa \\"1\\""', '12345678901234567890', '{"row": [1.50]}', 'null'];
    const lines = [...ids.map((id) => `{"password": "${GOOD}", "id": ${id}}`), '{"id": 7}'];
    const replies = linesOf(checkJsonl(`${lines.join('\n')}\n`).stdout);
    for (const [at, id] of ids.entries()) expect(replies[at]).toContain(`{"id":${id},"ok":true`);
    expect(JSON.parse(replies[4]!)).toEqual({ id: 7, error: 'Line 5: password is missing.' });
  });

  it('gives its messages in English under any locale, unless --lang says otherwise', () => {
    const messages = (...args: string[]) =>
      run(['check', '--jsonl', ...args], jsonLines([{ password: 'Kx7mQ' }]), {
        LC_ALL: 'sv_SE.UTF-8',
      }).stdout;
    expect(messages()).toContain('characters');
    expect(messages('--lang', 'sv')).toContain('tecken');
  });

  it('names the cause of a bad line, quotes none of it and goes on', () => {
    const cases = [
      [GOOD, 'the line is not valid JSON'],
      [`{"password": "${GOOD}`, 'the line is not valid JSON'],
      [`"${GOOD}"`, 'the line must be a JSON object'],
      ['null', 'the line must be a JSON object'],
      ['', 'the line is empty'],
      ['{}', 'password is missing'],
      [`{"password": ["${GOOD}"]}`, 'password must be a string'],
      [`{"password": "a", "kind": "${GOOD}"}`, 'kind must be account or eduroam'],
      [`{"password": "a", "${GOOD}": 1}`, 'the line has an unknown field; the fields are'],
      [`{"password": "a", "user": {"words": "${GOOD}"}}`, 'user.words must be a list'],
      [`{"password": "a", "password": "${GOOD}"}`, 'password is given twice'],
      [`{"password": "a", "user": {"name": "${GOOD}"}, "user": {}}`, 'user is given twice'],
      [
        `{"password": "a", "user": {"name": "Berit", "n\\u0061me": ""}}`,
        'user.name is given twice',
      ],
      ...['n/a', '12345', '1965010227', '196501022773 197503259280'].map((personnummer) => [
        JSON.stringify({ password: GOOD, user: { personnummer } }),
        'user.personnummer cannot be read',
      ]),
      [`{"password": "a", "user": {"phone": "1234"}}`, 'user.phone has too few digits'],
      [`{"password": "a", "user": {"name": "${'a '.repeat(600)}"}}`, 'user.name is longer than'],
      [`{"password": "a", "otherPassword": "${GOOD.repeat(99)}"}`, 'otherPassword is longer than'],
      [`${'['.repeat(30_000)}${']'.repeat(30_000)}`, 'the line'],
      [`{"password": "${GOOD.repeat(100_000)}"}`, 'the line is longer than 64 kB'],
    ];
    const input = `${cases.map(([line]) => line).join('\n')}\n${jsonLines([{ password: GOOD }])}`;
    const { status, stdout, stderr, replies } = checkJsonl(input);
    expect(replies).toEqual([
      ...cases.map(([, cause], at) => ({
        error: expect.stringContaining(`Line ${at + 1}: ${cause}`),
      })),
      expect.objectContaining({ ok: true }),
    ]);
    expect(stdout + stderr).not.toContain(GOOD.slice(0, 4));
    expect(status).toBe(2);
  });
});

describe('a list saved by another program', () => {
  const passwords = [GOOD, 'Sommar2024!', 'Blåbär–paj77', GOOD];
  const list = `${passwords.join('\n')}\n`;
  const requests = jsonLines(passwords.map((password) => ({ password })));
  const clean = { list: run(['check'], list), requests: checkJsonl(requests) };

  it.each(Object.entries(SAVED_FORMS))('reads the same as %s', (_, save) => {
    expect(clean.requests.replies.map(({ ok }) => ok)).toEqual([true, false, false, true]);
    expect(run(['check'], save(list))).toEqual(clean.list);
    expect(checkJsonl(save(requests))).toEqual(clean.requests);
  });
});

it.each(['', '\ufeff\r\n'])('--jsonl with nothing to check is no pass: %j', (input) => {
  expect(checkJsonl(input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('no password'),
  });
});
