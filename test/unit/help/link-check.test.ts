import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectLink } from '../../../src/main/help/link-check';
import { BUILT_IN_POLICY } from '../../../src/main/storage/policy-file/built-in';
import type { LinkJudgement } from '../../../src/shared/links';

const inspect = (text: string) => inspectLink(text, BUILT_IN_POLICY.addresses);
const SAFE_LINKS = 'https://eur01.safelinks.protection.outlook.com/';
const safeLink = (target: string) => `${SAFE_LINKS}?url=${encodeURIComponent(target)}&data=05`;

const CASES: Record<LinkJudgement, string[]> = {
  'change-portal': [
    'https://myaccount.ju.se',
    'https://myaccount.ju.se/a/page?x=1#top',
    'HTTPS://MyAccount.JU.SE/',
    'https://myaccount.ju.se:443/',
    'https://myaccount.ju.se./',
    '  https://myaccount.ju.se\r\n',
    '<https://myaccount.ju.se>',
    '"https://myaccount.ju.se"',
    '”https://myaccount.ju.se”',
    '(https://myaccount.ju.se)',
    'https://myaccount.ju.se/?mail=someone@example.org',
  ],
  'reset-portal': ['https://passwordreset.ju.se', 'https://passwordreset.ju.se/start'],
  'no-scheme': ['myaccount.ju.se', 'passwordreset.ju.se/start', 'myaccount.ju.se:443'],
  'not-https': [
    'http://myaccount.ju.se',
    'http://passwordreset.ju.se:443',
    'ftp://myaccount.ju.se',
    'file://myaccount.ju.se/share',
    'javascript://myaccount.ju.se/%0Aalert(1)',
  ],
  'other-port': ['https://myaccount.ju.se:8443', 'https://myaccount.ju.se:80/'],
  'user-trick': [
    'https://myaccount.ju.se@example.org',
    'https://myaccount.ju.se:443@example.org/',
    'https://myaccount.ju.se%2Flogin@example.org',
    'https://myaccount.ju.se\\@example.org',
    'https://example.org\\@myaccount.ju.se',
    'https://someone@myaccount.ju.se',
    'https:myaccount.ju.se@example.org',
    'https:///myaccount.ju.se@example.org',
    '//myaccount.ju.se@example.org',
    'myaccount.ju.se@example.org',
    'https://myaccount.ju.se@192.0.2.1',
  ],
  'subdomain-trick': [
    'https://myaccount.ju.se.example.org',
    'https://passwordreset.ju.se.login.example.org/',
    'https://www.ju.se.example.org',
    'https://ju.se.example.org',
    'https://myaccount.ju.se-login.example',
    'https://myaccount.ju.se%2Eexample.org',
    'https://myaccount.ju.se。example.org',
    'myaccount.ju.se.example.org',
  ],
  'path-trick': [
    'https://example.org/myaccount.ju.se',
    'https://example.org/https://MyAccount.ju.se/',
    'https://example.org?myaccount.ju.se',
    'https://example.org#@myaccount.ju.se',
    'https://example.org\\.myaccount.ju.se',
    'https://192.0.2.1/passwordreset.ju.se',
  ],
  'look-alike': [
    'https://myaccount-ju.se',
    'https://myaccountju.se',
    'https://myaccount.iu.se',
    'https://myaccount.uj.se',
    'https://myaccount.jv.se',
    'https://myaccount.ju.example',
    'https://rnyaccount.lu.se',
    'https://myacc0unt-ju-se.example.org',
    'https://passvvordreset.ju.nu',
    'https://password-reset-ju.se',
    'https://login-ju.se',
  ],
  punycode: [
    'https://myаccount.ju.example',
    'https://myaccount.јu.se',
    'https://myaccount.jü.se',
    'https://myaccount.xn--j-eha.se',
    'https://myaccount.ju.se∕login.example.org',
  ],
  'same-domain': [
    'https://ju.se',
    'https://www.ju.se/helpdesk',
    'https://myacount.ju.se',
    'https://login.myaccount.ju.se',
  ],
  'other-site': [
    'https://example.org',
    'example.org/page',
    'https://myaccount.example.org',
    'https://www.antagning.se',
    'https://192.0.2.1',
    'https://[2001:db8::1]/',
  ],
  'wrapped-unknown': [
    SAFE_LINKS,
    safeLink('no link'),
    safeLink('https://myaccount.ju.se').replace('https', 'http'),
    `${safeLink('https://myaccount.ju.se')}&url=https://example.org`,
    `${safeLink('https://myaccount.ju.se')}&URL=https://example.org`,
    'https://safelinks.protection.outlook.com.example.org/?url=https://myaccount.ju.se',
    'https://example.org/redirect?to=https%3A%2F%2Fmyaccount.ju.se',
    'https://protect-eu.mimecast.com/s/abcDEF?domain=myaccount.ju.se',
    'https://urldefense.com/v3/__https://myaccount.ju.se*example.org__;QA!!abc$',
    'https://urldefense.com/v9/unknown',
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se&u=https-3A__example.org',
    Array.from({ length: 9 }).reduce<string>(safeLink, 'https://myaccount.ju.se'),
  ],
  'not-a-link': [
    '',
    'hello',
    'hello.',
    'https://',
    'Go to https://myaccount.ju.se today',
    'https://myaccount.ju.se\n.example.org',
    'https://myaccount.ju.se https://example.org',
    'myaccount.ju.se<https://example.org>',
    'mailto:someone@example.org',
    'javascript:alert(1)',
    'data:text/html,myaccount.ju.se',
    'blob:https://myaccount.ju.se/1',
  ],
};

describe.each(Object.entries(CASES))('%s', (judgement, links) => {
  it.each(links)('%j', (link) => expect(inspect(link).judgement).toBe(judgement));
});

it.each([
  ['https://myaccount.ju.se@example.org/', 'example.org'],
  ['https://myaccount.jü.se', 'myaccount.xn--j-eha.se'],
  ['https://3221225985/myaccount.ju.se', '192.0.2.1'],
])('says that %s leads to %s', (link, host) => {
  expect(inspect(link)).toMatchObject({ host, unwrapped: false });
});

it.each([
  [safeLink('https://myaccount.ju.se/'), 'change-portal', 'myaccount.ju.se'],
  [safeLink(safeLink('https://passwordreset.ju.se')), 'reset-portal', 'passwordreset.ju.se'],
  [safeLink('http://myaccount.ju.se'), 'not-https', 'myaccount.ju.se'],
  [safeLink('https://myaccount.ju.se@example.org'), 'user-trick', 'example.org'],
  [safeLink('https://myaccount-ju.se'), 'look-alike', 'myaccount-ju.se'],
  [
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se_&d=abc',
    'change-portal',
    'myaccount.ju.se',
  ],
  [
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se-40example.org&d=abc',
    'user-trick',
    'example.org',
  ],
  [
    'https://urldefense.com/v3/__https://myaccount.ju.se/?a=1*top__;Iw!!abc$',
    'change-portal',
    'myaccount.ju.se',
  ],
])('unwraps %s', (link, judgement, host) => {
  expect(inspect(link)).toEqual({ judgement, host, unwrapped: true });
});

describe("with IT's own addresses", () => {
  const addresses = {
    change: 'https://www.uni.example/account/change',
    reset: 'https://www.uni.example/account/',
    helpdesk: 'https://www.uni.example/help',
  };

  it.each([
    ['https://www.uni.example/account/change', 'change-portal'],
    ['https://www.uni.example/account/change/step-2?x=1', 'change-portal'],
    ['https://www.uni.example/account', 'reset-portal'],
    ['https://www.uni.example/account/changed', 'reset-portal'],
    ['https://www.uni.example/~student/account/change', 'same-domain'],
    ['https://www.uni.example/account/../~student', 'same-domain'],
    ['https://www.uni.example.example.org', 'subdomain-trick'],
    ['https://myaccount.ju.se', 'other-site'],
  ])('%s is %s', (link, judgement) => {
    expect(inspectLink(link, addresses).judgement).toBe(judgement);
  });
});

it('never throws, and says yes only where a browser would reach a portal over https', () => {
  const pieces = ['myaccount.ju.se', 'example.org', 'https://', ...'/\\@:.?#%\t。-', '%2F', '443'];
  const rest = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const start = fc.constantFrom('https://myaccount.ju.se', 'https://', 'https:', 'http://', '');
  let accepted = 0;
  const property = fc.property(start, rest, (...parts) => {
    const link = parts.join('');
    if (inspect(link).judgement !== 'change-portal') return;
    accepted += 1;
    const { origin, username } = new URL(link);
    expect([origin.replace(/\.$/, ''), username]).toEqual(['https://myaccount.ju.se', '']);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(accepted).toBeGreaterThan(500);
});
