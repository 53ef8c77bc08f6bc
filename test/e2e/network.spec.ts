import type { Page } from '@playwright/test';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { expect, test } from './support/fixtures';
import { makeCertificate, serve, startProxy, trust } from './support/leak-server';
import { field, GOOD, goTo, press, shown, unfold, verdict } from './support/screen';
import { textsIn } from './support/texts';
import { tour } from './support/tour';
import { answerDialog } from './support/windows';

const HASH = createHash('sha1').update(GOOD.account).digest('hex').toUpperCase();
const OTHER_ROW = `${'A'.repeat(35)}:3`;
const policyFor = (host: string) => ({ leakCheck: { address: `https://${host}/range/` } });

async function openLeakCheck(page: Page): Promise<void> {
  await field(page, 'Account password').fill(GOOD.account);
  await unfold(page, 'Also check known leaks online');
  await shown(page, 'sends its first 5 characters to');
}

test('the leak check is the only request, and it follows the proxy', async ({
  launch,
  desktop,
  outside,
}) => {
  test.slow();
  const asked: string[] = [];
  const requests = [];
  const certificate = makeCertificate(desktop.home);
  const port = await serve(certificate, (request, reply) => {
    requests.push(request);
    reply.end(`${OTHER_ROW}\r\n${HASH.slice(5)}:12`);
  });
  const log = join(desktop.home, 'net.json');
  const app = await launch({
    policy: policyFor('leaks.test'),
    env: await startProxy(asked, port),
    args: [`--log-net-log=${log}`],
  });
  const { page } = app;
  await tour(app, textsIn('en'), async () => {});
  await goTo(page, 'Check');
  await field(page, 'Account password').fill('felstavvat missspelt');
  await press(page, 'Show');
  await openLeakCheck(page);
  expect(asked).toEqual([]);

  await trust(app, certificate.cert);
  await press(page, 'Send and check');
  await shown(page, 'Found in known leaks, 12 times.');
  await expect(verdict(page)).toContainText('It is a known password');
  // The tour has copied a password, so quitting asks first.
  await app.askToQuit();
  await answerDialog(outside, 'Tab', 'Return');
  await app.exited;

  expect(asked).toEqual(['leaks.test:443']);
  expect(requests).toMatchObject([
    {
      url: `/range/${HASH.slice(0, 5)}`,
      headers: { 'add-padding': 'true', 'user-agent': 'JU-Password-Helper' },
    },
  ]);
  const logged = (await readFile(log, 'utf8')).matchAll(/"url":"(?:http|ws)s?:\/\/([^/"]+)/g);
  expect(new Set(Array.from(logged, ([, host]) => host))).toEqual(new Set(['leaks.test']));
});

test('anything but a whole list is "could not check"', async ({ launch, desktop }) => {
  const replies: [RequestListener, string][] = [
    [(_, reply) => reply.end(`${OTHER_ROW}\r\n${HASH.slice(5)}:0`), 'Not found in known leaks.'],
    [(_, reply) => reply.end(), 'The answer made no sense'],
    [(_, reply) => reply.destroy(), 'could not be reached'],
    [(_, reply) => reply.writeHead(503).end(OTHER_ROW), 'The answer made no sense'],
    [(_, reply) => reply.writeHead(302, { location: '/sign-in' }).end(), 'could not be reached'],
    [(_, reply) => reply.end('<h1>Sign in to the hotel Wi-Fi</h1>'), 'The answer made no sense'],
    [(_, reply) => reply.write(OTHER_ROW), 'did not answer in time'],
    [(_, reply) => reply.end(`${OTHER_ROW}\r\n`.repeat(40_000)), 'The answer made no sense'],
    [() => undefined, 'did not answer in time'],
  ];
  let answer: RequestListener;
  const certificate = makeCertificate(desktop.home);
  const port = await serve(certificate, (request, reply) => answer(request, reply));
  const app = await launch({ at: 'Check', policy: policyFor(`127.0.0.1:${port}`) });
  await trust(app, certificate.cert);
  await openLeakCheck(app.page);
  // Neighbours expect different messages, so none can pass on the one before.
  for (const [listener, message] of replies) {
    answer = listener;
    await press(app.page, 'Send and check');
    await expect(app.page.getByText(message)).toBeVisible({ timeout: 30_000 });
  }
});

for (const [kind, options, isTrusted] of [
  ['an unknown certificate', {}, false],
  ['TLS 1.1', { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT@SECLEVEL=0' }, true],
] as const) {
  test(`a server with ${kind} is told nothing`, async ({ launch, desktop }) => {
    const requests = [];
    const certificate = makeCertificate(desktop.home);
    const port = await serve({ ...certificate, ...options }, (request, reply) => {
      requests.push(request.url);
      reply.end(OTHER_ROW);
    });
    const app = await launch({ at: 'Check', policy: policyFor(`127.0.0.1:${port}`) });
    if (isTrusted) await trust(app, certificate.cert);
    await openLeakCheck(app.page);
    await press(app.page, 'Send and check');
    await shown(app.page, 'Could not check.');
    expect(requests).toEqual([]);
  });
}
