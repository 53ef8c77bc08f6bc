import { expect, it } from 'vitest';
import { ChangeGuide, type ChangeDefinition } from '../../../../../src/main/guides/change';
import { Secret } from '../../../../../src/main/secrets/secret';
import type { ChangeRequest } from '../../../../../src/shared/ipc';
import { walkAtRandom, type Intercept, type Walker, type World } from '../random-walk';
import { ALSO_GOOD, GOOD } from '../world';

const ANY_TIME: (ChangeRequest | { type: 'propose' })[] = [
  { type: 'start', reason: 'routine' },
  { type: 'start', reason: 'forgotten' },
  { type: 'start', reason: 'given-away' },
  { type: 'propose' },
  { type: 'switch' },
  { type: 'back' },
  { type: 'dismiss' },
  { type: 'finish' },
  { type: 'accepted' },
];

const ONWARD: Record<string, ChangeRequest[]> = {
  choose: [
    { type: 'choose' },
    { type: 'choose', own: GOOD },
    { type: 'choose', own: 'weak' },
    { type: 'pick', source: 'complex' },
    { type: 'pick', source: 'passphrase' },
    { type: 'swap', position: 1 },
  ],
  practise: [{ type: 'skip' }, { type: 'practise', text: 'a slip' }],
  portal: [{ type: 'accepted' }],
  account: [
    { type: 'accepted', account: 'functional' },
    { type: 'accepted', account: 'staff' },
  ],
  'after-care': [{ type: 'after-care', isDone: true }],
  devices: [{ type: 'finish' }, { type: 'fingerprint', isWanted: true }],
};

function walker(
  world: World,
  intercept: Intercept,
  spoil = (definition: ChangeDefinition) => definition,
): Walker {
  const guide = new ChangeGuide(world.context, (definition) => intercept(spoil(definition)));
  const heldPasswords = () => guide.view.held.map(({ password }) => password);
  void world.settings.set({ accountTypes: ['staff', 'functional'] });
  return {
    view: () => guide.view,
    send: (event) =>
      event.type === 'propose'
        ? guide.propose({ source: 'own', secret: new Secret(ALSO_GOOD), verdict: null })
        : guide.send(event as ChangeRequest),
    moves() {
      const onward = ONWARD[guide.view.step ?? ''] ?? [];
      return [
        ...ANY_TIME,
        ...Array(Math.ceil(12 / (onward.length || 12)))
          .fill(onward)
          .flat(),
      ];
    },
    checkClock: () => (guide.laterTries.checkClock(), guide.runner.checkIdle()),
    alsoOffered: heldPasswords,
    // Home says until when these are kept.
    expiring: heldPasswords,
    check() {
      const { step, verdict } = guide.view;
      if (step === 'portal')
        expect(verdict?.ok, 'only a passing password reaches the portal').toBe(true);
    },
  };
}

it('never drops a shown, copied or tried password without a question or a notice', async () => {
  const seen = await walkAtRandom(walker);
  const mishaps = ['late effects', 'failed effects', 'dropped with a question or notice'];
  for (const what of [...Object.keys(ONWARD), ...mishaps])
    expect(seen[what], what).toBeGreaterThan(20);
});

it('would notice a Cancel that does not ask', async () => {
  const spoil = (definition: ChangeDefinition): ChangeDefinition => ({
    ...definition,
    transition(state, event) {
      const next = definition.transition(state, event);
      return event.type === 'cancel'
        ? definition.transition(next.state, { type: 'abandon' })
        : next;
    },
  });
  const walk = walkAtRandom((world, intercept) => walker(world, intercept, spoil));
  await expect(walk).rejects.toThrow('dropped a password unasked');
});
