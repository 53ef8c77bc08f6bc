import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChangeGuide } from '../../../../src/main/guides/change-guide';
import { EduroamGuide } from '../../../../src/main/guides/eduroam-guide';
import { ALSO_GOOD, CHOOSE, controlsOf, finish, GOOD, GOOD_EDUROAM } from './world';
import { newWorld, yes, type Action } from './world';

const action = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom<Action>('start', 'next', 'next', CHOOSE, 'back') },
  {
    weight: 2,
    arbitrary: fc.constantFrom<Action>(
      'refused',
      'cancel',
      'stay',
      yes(true),
      yes(false),
      finish(true),
      { type: 'pick', source: 'own' },
      { type: 'pick', source: 'complex' },
      { type: 'pick', source: 'eduroam' },
      { type: 'choose', own: GOOD },
      { type: 'choose', own: GOOD_EDUROAM },
      { type: 'choose', own: 'weak' },
      { type: 'compare', text: ALSO_GOOD },
    ),
  },
);

it.each([ChangeGuide, EduroamGuide])(
  'in any order of events, $name sends only good passwords to the portal and loses none',
  async (Guide) => {
    let portalVisits = 0;
    const walks = fc.array(action, { minLength: 60, maxLength: 60 });
    const property = fc.asyncProperty(walks, async (actions) => {
      const { context, keychain, settings } = newWorld();
      const guide = new Guide(context);
      const { send, password } = controlsOf(guide);
      let offered: (string | undefined)[] = [];
      let saidYes = false;

      for (const next of actions) {
        const type = typeof next === 'string' ? next : next.type;
        saidYes ||= type === 'accepted' && guide.view.step === 'confirm';
        await send(next);
        if (type === 'finish' && !guide.isRunning) offered = [];
        if (guide.view.step === 'portal') {
          portalVisits += 1;
          expect(guide.view.verdict?.ok).toBe(true);
          offered.push(password());
        }
        const held = guide.secrets.map((secret) => secret.reveal());
        expect(held).toEqual(expect.arrayContaining(offered));
        if (!saidYes)
          expect([
            keychain.entries.size,
            settings.value.accounts.staff?.lastChange ?? null,
          ]).toEqual([0, null]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
    expect(portalVisits).toBeGreaterThan(50);
  },
);
