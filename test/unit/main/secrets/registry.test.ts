import { expect, it, vi } from 'vitest';
import { SecretRegistry } from '../../../../src/main/secrets/registry';
import { Secret } from '../../../../src/main/secrets/secret';

function setUp(traits: object = {}) {
  const registry = new SecretRegistry(() => undefined);
  const secret = new Secret('Kx7mQp2vRt9w');
  const holder = {
    secrets: [secret],
    owned: [] as Secret[],
    onUse: vi.fn(),
    release: vi.fn(),
    clear: () => void (holder.secrets = []),
    ...traits,
  };
  registry.register(holder);
  const earlier = () =>
    registry.earlier.map(({ password }) => registry.find(password.id)?.reveal());
  return { registry, secret, holder, earlier };
}

it('lets a password go with its holder if nobody has seen it', () => {
  const { registry, secret, holder } = setUp();
  expect(registry.find(secret.ref.id)).toBe(secret);
  holder.clear();
  expect([registry.find(secret.ref.id), registry.isEmpty]).toEqual([undefined, true]);
});

it.each(['shown', 'copied', 'portal'] as const)('outlasts the holder once %s', (exposure) => {
  const { registry, secret, holder, earlier } = setUp();
  registry.expose(secret, exposure);
  holder.clear();
  expect(earlier()).toEqual([secret.reveal()]);
  registry.forget([new Secret(secret.reveal())]);
  expect(registry.isEmpty).toBe(true);
});

it('lists a password once, the newest first, by the furthest that it has gone', () => {
  const { registry, secret } = setUp();
  registry.expose(secret, 'shown');
  registry.expose(new Secret('Bn4zLc8yHd3s'), 'shown');
  registry.expose(new Secret(secret.reveal()), 'copied');
  registry.expose(secret, 'shown');
  expect(registry.earlier.map(({ exposure }) => exposure)).toEqual(['shown', 'copied']);
});

it('does not list a password while a holder owns it, or one that is stored elsewhere', () => {
  const { registry, secret, holder, earlier } = setUp();
  holder.owned = [secret];
  registry.expose(secret, 'shown');
  expect(earlier()).toEqual([]);
  holder.owned = [];
  expect(earlier()).toEqual([secret.reveal()]);

  const stored = setUp({ isBackedUp: true });
  stored.registry.expose(stored.secret, 'copied');
  expect(stored.earlier()).toEqual([]);
});

it('tells the holder of a use, and of a hand-over to the portal', () => {
  const { registry, secret, holder } = setUp();
  registry.expose(secret, 'copied');
  expect([holder.onUse.mock.calls, holder.release.mock.calls]).toEqual([[[secret]], []]);
  registry.expose(secret, 'portal');
  expect(holder.release.mock.calls).toEqual([[secret]]);
});

it.each([true, false])('forgets everything but a guide at risk (at risk: %s)', async (isAtRisk) => {
  const { registry, secret, earlier } = setUp({ guide: { name: 'change', isAtRisk } });
  registry.expose(new Secret('Bn4zLc8yHd3s'), 'copied');
  registry.expose(secret, 'portal');
  await registry.forgetEverything();
  expect(earlier()).toEqual(isAtRisk ? [secret.reveal()] : []);
  expect(registry.guideAtRisk).toBe(isAtRisk ? 'change' : null);
});
