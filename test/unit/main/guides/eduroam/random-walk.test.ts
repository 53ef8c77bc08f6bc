import { expect, it } from 'vitest';
import { EduroamGuide, type EduroamDefinition } from '../../../../../src/main/guides/eduroam';
import { Secret } from '../../../../../src/main/secrets/secret';
import type { EduroamRequest } from '../../../../../src/shared/ipc';
import { walkAtRandom, type Intercept, type Walker, type World } from '../random-walk';
import { CUT_FROM_GOOD, GOOD, GOOD_EDUROAM } from '../world';

const ANY_TIME: (EduroamRequest | { type: 'propose' | 'forget-in-settings' })[] = [
  { type: 'start', occasion: 'first' },
  { type: 'start', occasion: null },
  { type: 'start', occasion: null },
  { type: 'propose' },
  { type: 'switch' },
  { type: 'back' },
  { type: 'accepted', remember: true },
  { type: 'finish', isConfirmed: true },
  { type: 'dismiss', toDo: 'devices' },
  { type: 'forget-in-settings' },
];

const ONWARD: Record<string, EduroamRequest[]> = {
  choose: [
    { type: 'choose', own: GOOD_EDUROAM },
    { type: 'choose', own: CUT_FROM_GOOD },
    { type: 'pick', source: 'own' },
    { type: 'pick', source: 'eduroam' },
  ],
  distinct: [{ type: 'compare', text: GOOD }],
  occasion: [
    { type: 'occasion', occasion: 'first' },
    { type: 'occasion', occasion: 'changed' },
  ],
  settings: [{ type: 'next' }],
  portal: [
    { type: 'accepted', remember: true },
    { type: 'accepted', remember: false },
  ],
  devices: [
    { type: 'finish', isConfirmed: false },
    { type: 'postpone' },
    { type: 'keep', isWanted: true },
    { type: 'keep', isWanted: false },
    { type: 'device-done', target: 'iphone' },
  ],
};

function walker(
  world: World,
  intercept: Intercept,
  spoil = (definition: EduroamDefinition) => definition,
) {
  const situation = async () => ({ isReturning: false, hasSettings: false, needsProfile: true });
  const guide = new EduroamGuide({ ...world.context, situation }, (definition) =>
    intercept(spoil(definition)),
  );
  const onDevices = new Set<string>();
  const isInKeychain = (text: string) =>
    JSON.parse(world.keychain.entries.get('eduroam') ?? '{}').password === text;

  return {
    view: () => guide.view,
    async send(event) {
      if (event.type === 'device-done' && guide.accepted) onDevices.add(guide.accepted.reveal());
      if (event.type === 'propose') {
        return guide.propose({ source: 'own', secret: new Secret('n4Yf8Kv'), verdict: null });
      }
      if (event.type !== 'forget-in-settings') return guide.send(event);
      await guide.runner.send({ type: 'kept-removed' });
      await world.savedEduroam.forget();
    },
    moves() {
      const onward = ONWARD[guide.view.step ?? ''] ?? [];
      return [
        ...ANY_TIME,
        ...Array.from({ length: 20 / (onward.length || 1) }, () => onward).flat(),
      ];
    },
    checkClock: () => guide.runner.checkIdle(),
    // Home says that the password is gone, but only a question excuses dropping the only copy.
    askedAbout(event) {
      const { password, earlier, isAskingToFinish } = guide.view;
      const text = guide.accepted?.reveal();
      if (!password || !text || !['finish', 'postpone'].includes(event.type)) return [];
      const isAnswer = isAskingToFinish && event.isConfirmed;
      return isAnswer || isInKeychain(text) || onDevices.has(text) ? [password, ...earlier] : [];
    },
    check() {
      const { step, verdict, source, hasAccountPassword, occasion } = guide.view;
      if (step !== 'portal') return;
      expect(verdict?.ok, 'only a passing password reaches the portal').toBe(true);
      expect(source !== 'own' || hasAccountPassword, 'a typed one has been compared').toBe(true);
      expect(occasion, 'the portal step is worded for an occasion').not.toBeNull();
    },
  } satisfies Walker;
}

it('never drops a shown, copied or tried password without a question or a notice', async () => {
  const seen = await walkAtRandom(walker);
  const mishaps = ['late effects', 'failed effects', 'dropped with a question or notice'];
  for (const what of [...Object.keys(ONWARD), ...mishaps]) {
    expect(seen[what], what).toBeGreaterThan(20);
  }
});

it('would notice a Finish that does not ask', async () => {
  const spoil = (definition: EduroamDefinition): EduroamDefinition => ({
    ...definition,
    transition(state, event) {
      const next = definition.transition(state, event);
      if (event.type !== 'finish' || !next.state.run) return next;
      return definition.transition(next.state, { type: 'finish', isConfirmed: true });
    },
  });
  const walk = walkAtRandom((world, intercept) => walker(world, intercept, spoil));
  await expect(walk).rejects.toThrow('dropped a password unasked');
});
