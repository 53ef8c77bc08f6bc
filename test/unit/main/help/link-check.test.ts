import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectLink } from '../../../../src/main/help/link-check';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import { overlay } from '../../../../src/policy/overlay';
import { MAX_MESSAGE_TEXT } from '../../../../src/shared/limits';
import type { LinkJudgement } from '../../../../src/shared/links';

const inspect = (text: string) => inspectLink(text, BUILT_IN_POLICY);
const SAFE_LINKS = 'https://eur01.safelinks.protection.outlook.com/';
const safeLink = (target: string) => `${SAFE_LINKS}?url=${encodeURIComponent(target)}&data=05`;
const TEAMS =
  'https://statics.teams.cdn.office.net/evergreen-assets/safelinks/1/atp-safelinks.html';
const teams = (target: string) =>
  `${TEAMS}?url=${encodeURIComponent(target)}&locale=sv-se&dest=https%3A%2F%2Fteams.microsoft.com%2Fapi%2Fmt`;
const proofpoint2 = (target: string) => {
  const u = encodeURIComponent(target).replace(/[-_]/g, (one) => (one === '-' ? '%2D' : '%5F'));
  return `https://urldefense.proofpoint.com/v2/url?u=${u.replaceAll('%2F', '_').replaceAll('%', '-')}&d=abc`;
};
const proofpoint3 = (target: string) => {
  const special = /[%#*;_]/g;
  const kept = Buffer.from(target.match(special)?.join('') ?? '').toString('base64url');
  return `https://urldefense.us/v3/__${target.replace(/[%#*;_]+/g, stars)}__;${kept}!!AbC!dEf$`;
};
const stars = ({ length }: string) =>
  length === 1 ? '*' : `**${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[length - 2]}`;
const PORTAL = 'https://myaccount.ju.se/';
const OTHER = 'https://login.example.net/';
const base64 = (text: string) => Buffer.from(text).toString('base64url');

const CASES: Record<LinkJudgement, string[]> = {
  'change-portal': [
    'https://myaccount.ju.se',
    'HTTPS://MyAccount.JU.SE/',
    'https://myaccount.ju.se:443/',
    'https://myaccount.ju.se./',
    '  https://myaccount.ju.se\r\n',
    '<https://myaccount.ju.se>',
    '"https://myaccount.ju.se"',
    '”https://myaccount.ju.se”',
    '(https://myaccount.ju.se)',
    ...Array.from(',;:!?…)]”–—-»🙂', (mark) => `https://myaccount.ju.se${mark}`),
    '(https://myaccount.ju.se).',
    '<https://myaccount.ju.se/>,',
    '**https://myaccount.ju.se**',
    '`https://myaccount.ju.se`',
    '\u200bhttps://myaccount.ju.se\u200e',
    '– https://myaccount.ju.se –',
  ],
  'carries-more': [
    'https://myaccount.ju.se/a/page?x=1#top',
    'https://myaccount.ju.se//start',
    'https://passwordreset.ju.se/start',
    `${PORTAL}login.example.net/../`,
    `${PORTAL}?utm_campaign=pw.change`,
    `${PORTAL}?mail=someone@example.org`,
    `${PORTAL}?next=//[2001:db8::1]/`,
    `${PORTAL}?state=${base64(`Å ${OTHER}`)}`,
    `<a href="${PORTAL}" href="${OTHER}">Byt lösenord</a>`,
    `<a class="x" href="${PORTAL}">Byt lösenord</a>`,
    `<a href="${PORTAL}" onclick="go()">Byt lösenord</a>`,
    `[Byt lösenord](${PORTAL} "${OTHER}")`,
    safeLink(PORTAL).slice(8),
    `${safeLink(PORTAL)}%7C02%7Canna.berg%40example.org%7C${base64('Mailflow|{"V":"0.0.0000"}')}`,
    `${safeLink(PORTAL)}<${safeLink(PORTAL)}>`,
    `${PORTAL}?next=javascript:alert(1)`,
    `${PORTAL}?next=http://intranet`,
    `${PORTAL}?next=//3221225985`,
    `${PORTAL}?next=http://[2001:db8::1]/`,
    `${PORTAL}?next=${Array.from({ length: 20 }).reduce<string>((text) => encodeURIComponent(text), OTHER)}`,
  ],
  'reset-portal': ['https://passwordreset.ju.se', 'https://passwordreset.ju.se/'],
  'no-scheme': [
    'myaccount.ju.se',
    'passwordreset.ju.se/start',
    'myaccount.ju.se:443',
    'myaccount.ju.se/?next=example.org',
  ],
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
    'https://urldefense.com/v3/__https://myaccount.ju.se*example.org__;QA!!abc$',
    safeLink(PORTAL).replace('.com/', '.com@example.org/'),
    safeLink(PORTAL).replace('.com/', '.com\\@example.org/'),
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
    'https://myаccount.ju.se',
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
    'https://intranet.hj.se/',
  ],
  'other-site': [
    'https://example.org',
    'example.org/page',
    'https://myaccount.example.org',
    'https://www.antagning.se',
    'https://sju.se',
    `<a href="${OTHER}" href="${PORTAL}">Byt lösenord</a>`,
    `<a data-href="${PORTAL}" HREF = ${OTHER}>Byt lösenord</a>`,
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
    'https://urldefense.com/v3/__https://myaccount.ju.se*example.org__;!!abc$',
    safeLink(PORTAL).replace('.com/', '.com:8443/'),
    teams(PORTAL).replace('atp-safelinks', 'another-page'),
    'https://urldefense.com/v9/unknown',
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se&u=https-3A__example.org',
    Array.from({ length: 9 }).reduce<string>(safeLink, 'https://myaccount.ju.se'),
  ],
  'not-a-link': [
    '',
    'hello',
    'hello.',
    'https://myaccount.ju.se–now',
    `[${']('.repeat(9950)}`,
    'https://',
    'Go to https://myaccount.ju.se today',
    'https://myaccount.ju.se\n.example.org',
    'https://myaccount.ju.se https://example.org',
    `Here<${PORTAL}> or here<${OTHER}>`,
    `${PORTAL}?${'a'.repeat(MAX_MESSAGE_TEXT)}`.slice(0, MAX_MESSAGE_TEXT),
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
  [safeLink('https://myaccount.ju.se/'), 'carries-more', null],
  [safeLink(safeLink('https://passwordreset.ju.se')), 'carries-more', null],
  [safeLink('http://myaccount.ju.se'), 'not-https', 'myaccount.ju.se'],
  [safeLink('https://myaccount.ju.se@example.org'), 'user-trick', 'example.org'],
  [safeLink('https://myaccount-ju.se'), 'look-alike', 'myaccount-ju.se'],
  [
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se_&d=abc',
    'carries-more',
    null,
  ],
  [
    'https://urldefense.proofpoint.com/v2/url?u=https-3A__myaccount.ju.se-40example.org&d=abc',
    'user-trick',
    'example.org',
  ],
  ['https://urldefense.com/v3/__https://myaccount.ju.se/?a=1*top__;Iw!!abc$', 'carries-more', null],
])('unwraps %s', (link, judgement, host) => {
  expect(inspect(link)).toEqual({ judgement, host, unwrapped: true });
});

describe.each<(label: string, target: string) => string>([
  (label, target) => `${label}<${target}>`,
  (label, target) => `${label} <${target}>.`,
  (label, target) => `[${label}](${target})`,
  (label, target) => `See [${label}](${target} "Title").`,
  (label, target) => `<${target}|${label}>`,
  (label, target) => `[${label}|${target}]`,
  (label, target) => `${label} [${target}]`,
  (label, target) => `${label} (${target})`,
])('a link behind a text, form %#', (write) => {
  it.each([PORTAL, 'myaccount.ju.se', 'Byt lösenord'])('is judged, not %j', (label) => {
    for (const target of [OTHER, PORTAL, safeLink(OTHER), proofpoint3(safeLink(PORTAL))]) {
      expect(inspect(write(label, target))).toEqual({ ...inspect(target), labelled: true });
    }
  });

  it("is no yes if the text is another site's address", () => {
    expect(inspect(write(OTHER, PORTAL))).toMatchObject({ judgement: 'carries-more', host: null });
  });
});

it.each([
  `${PORTAL}?ReturnUrl=${OTHER}`,
  `${PORTAL}?a=1&amp;next=${encodeURIComponent(encodeURIComponent(OTHER))}`,
  `${PORTAL}#${OTHER}`,
  `${PORTAL}${OTHER}`,
  `${PORTAL},${OTHER}`,
  `${PORTAL}<${OTHER}`,
  `${PORTAL}?next=//login.example.net`,
  `${PORTAL}?next=/\\login.example.net`,
  `${PORTAL}?next=HTTPS:login.example.net`,
  `${PORTAL}?next=login.example.net`,
  `${PORTAL}?next=@login.example.net`,
  `${PORTAL}?next=login%E3%80%82example%2Enet`,
  `${PORTAL}?next=ht%09tps://login.exam%0Aple.net`,
  `${PORTAL}?next=https://ju.se@login.example.net`,
  `${PORTAL}?next=https://ju.se%2Fa@login.example.net`,
  `${PORTAL}?next=https://www.ju.se/go?to=${encodeURIComponent(OTHER)}`,
  `${PORTAL}?state={"to":"https:\\/\\/login\\u002eexample\\x2enet"}`,
  `${PORTAL}?next=https&colon;&#47;&#x2f;login&period;example&period;net`,
  `${PORTAL}?state=${base64(OTHER)}`,
  `${PORTAL}?state=${base64(JSON.stringify({ to: OTHER }))}`,
  `${safeLink(PORTAL)}#${OTHER}`,
  `${safeLink(PORTAL)}&amp;url=${OTHER}`,
  `${proofpoint3(PORTAL)}${OTHER}`,
  teams(PORTAL).replace('teams.microsoft.com', 'login.example.net'),
  safeLink(`${PORTAL}<${OTHER}>`),
])('%s holds another address, and is no yes, also when wrapped', (link) => {
  for (const text of [link, safeLink(link)]) {
    expect(inspect(text)).toMatchObject({ judgement: 'carries-more', host: null });
  }
});

it.each([
  'https://urldefense.com/v3/__https://eur03.safelinks.protection.outlook.com/?url=https*3A*2F*2Fmyaccount.ju.se*2F__;JSUlJQ!!AbC!dEf$',
  'https://urldefense.proofpoint.com/v1/url?u=https%3A%2F%2Fmyaccount.ju.se&k=abc',
  `${TEAMS}?url=https%3A%2F%2Fmyaccount.ju.se%2F`,
  teams(PORTAL).replace('statics.teams.cdn.office.net', 'teams.public.onecdn.static.microsoft'),
  safeLink(PORTAL).replace('outlook.com', 'office365.us'),
  safeLink(PORTAL).replace('/?', '/ap/t-59584e83/?'),
  `${safeLink(`${PORTAL},`)}.`,
])('%s is unwrapped, and names the portal', (link) => {
  expect(inspect(link)).toEqual({
    judgement: 'carries-more',
    host: null,
    unwrapped: true,
  });
});

const WRAPPERS = [safeLink, teams, proofpoint2, proofpoint3];

it('any nesting of wrappers is judged as the link inside', () => {
  const wrappers = fc.array(fc.constantFrom(...WRAPPERS), { minLength: 1, maxLength: 4 });
  const links = fc.constantFrom(
    `${PORTAL}?a=1`,
    OTHER,
    `${PORTAL}#${OTHER}`,
    'https://myaccount-ju.se/',
  );
  const property = fc.property(wrappers, links, (nesting, link) => {
    const wrapped = nesting.reduce((inner, wrap) => wrap(inner), link);
    expect(inspect(wrapped)).toEqual({ ...inspect(link), unwrapped: true });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each(WRAPPERS)('wrapper %# is trusted on its real host only', (wrap) => {
  const { host } = new URL(wrap(PORTAL));
  const fakes = [`${host}.example.net`, `example.net/${host}`, `${host}@example.net`, `x-${host}`];
  for (const fake of fakes) {
    const report = inspect(wrap(PORTAL).replace(host, fake));
    expect(report.unwrapped, fake).toBe(false);
    expect(report.judgement, fake).not.toMatch(/portal/);
  }
});

describe("with IT's own addresses", () => {
  const addresses = {
    change: 'https://www.uni.example/account/change',
    reset: 'https://www.uni.example/account/',
    helpdesk: 'https://www.uni.example/help',
  };

  it.each([
    ['https://www.uni.example/account/change', 'change-portal'],
    ['https://www.uni.example/account/change/step-2?x=1', 'carries-more'],
    ['https://www.uni.example/account', 'reset-portal'],
    ['https://www.uni.example/account/changed', 'carries-more'],
    ['https://www.uni.example/~student/account/change', 'same-domain'],
    ['https://www.uni.example/account/../~student', 'same-domain'],
    ['https://www.uni.example.example.org', 'subdomain-trick'],
    ['https://myaccount.ju.se', 'other-site'],
  ])('%s is %s', (link, judgement) => {
    expect(inspectLink(link, { addresses, domains: ['uni.example'] }).judgement).toBe(judgement);
  });
});

describe('with a portal at a shared host', () => {
  const reset = 'https://ju.service-now.com/portal?id=reset';
  const policy = overlay({ addresses: { reset } });

  it.each([
    [reset, 'reset-portal'],
    ['https://ju.service-now.com/portal?id=other', 'carries-more'],
    ['https://ju.service-now.com/news', 'same-domain'],
    ['https://another-tenant.service-now.com/portal?id=reset', 'other-site'],
    ['https://lu.service-now.com/portal?id=reset', 'look-alike'],
    ['https://www.ju.se', 'same-domain'],
  ])('%s is %s', (link, judgement) => {
    expect(inspectLink(link, policy).judgement).toBe(judgement);
  });
});

it.each(['file://server/share', '\\\\server\\share', 'mailto:it@example.net', 'tel:123'])(
  'the portal as the text of a link to %s is no portal',
  (target) => {
    expect(inspect(`${PORTAL}<${target}>`).judgement).not.toMatch(/portal/);
  },
);

it('never throws, and says yes only where a browser would reach a portal over https', () => {
  const pieces = ['myaccount.ju.se', 'example.org', 'https://', ...'/\\@:.?#%\t。-', '%2F', '443'];
  const rest = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const start = fc.constantFrom('https://myaccount.ju.se', 'https://', 'https:', 'http://', '');
  let accepted = 0;
  const property = fc.property(start, rest, (...parts) => {
    const link = parts.join('');
    if (inspect(link).judgement !== 'change-portal') return;
    accepted += 1;
    const { href } = new URL(link.replace(/^[?.:\t。-]+|[^\p{L}\p{N}/]+$/gu, ''));
    expect(href.replace('./', '/')).toBe(PORTAL);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(accepted).toBeGreaterThan(500);
});
