import fc from 'fast-check';
import { expect } from 'vitest';
import type { CommonEvent } from '../../../../src/main/guides/common/events';
import type { GuideDefinition } from '../../../../src/main/guides/common/runner';
import type { GuideView, SecretRef } from '../../../../src/shared/guides';
import { newWorld } from './world';

const HOUR_MS = 3_600_000;
/** These only touch the app's own memory, so they can be neither late nor lost. */
const IMMEDIATE = ['expose-to-portal', 'forget', 'hold-for-later'];

export type World = ReturnType<typeof newWorld>;
export type Intercept = <State, Event, Effect extends { type: string }>(
  definition: GuideDefinition<State, Event, Effect>,
) => GuideDefinition<State, Event, Effect>;

/** A guide as the walk drives it. */
export interface Walker {
  view(): GuideView<string>;
  send(event: { type: string }): Promise<unknown>;
  /** The events that a person can cause now. One that is listed twice comes twice as often. */
  moves(): object[];
  /** What the app does every half minute. */
  checkClock(): Promise<unknown>;
  /** Passwords that the guide offers on pages of its own, beyond `view`'s. */
  alsoOffered?(): SecretRef[];
  /** Passwords that the guide has said it will drop as time passes. */
  expiring?(): SecretRef[];
  /** Passwords that this event would drop in answer to a question of the guide's own. */
  askedAbout?(event: { type: string }): SecretRef[];
  /** Further checks, run after every move. */
  check?(): void;
}

const COMMON_MOVES: CommonEvent[] = [
  { type: 'cancel' },
  { type: 'stay' },
  { type: 'abandon' },
  { type: 'another' },
  { type: 'open-portal' },
  { type: 'refused' },
  { type: 'retry' },
  { type: 'pick', source: 'own' },
];

/** Holds some effects back, to be let go in any order, and makes some of them throw. */
function unreliableEffects(draw: (below: number) => number) {
  const waiting: (() => void)[] = [];
  const counts = { late: 0, failed: 0 };
  const intercept: Intercept = (definition) => ({
    ...definition,
    async perform(effect) {
      if (IMMEDIATE.includes(effect.type)) return definition.perform(effect);
      const fate = draw(12);
      if (fate < 3) {
        counts.late += 1;
        await new Promise<void>((resolve) => waiting.push(resolve));
      }
      if (fate === 0 || fate === 3) {
        counts.failed += 1;
        throw new Error('made to fail');
      }
      return definition.perform(effect);
    },
  });
  return { intercept, counts, letOneGo: () => waiting.splice(draw(waiting.length), 1)[0]?.() };
}

/**
 * Walks a guide at random, with late and failing effects. After every move, each password that was
 * shown, copied or taken to the portal must still be on offer somewhere, unless the move answered a
 * question about it or came with a notice. Gives how often each step and each mishap occurred.
 */
export async function walkAtRandom(
  create: (world: World, intercept: Intercept) => Walker,
  { walks = 40, moves = 150 } = {},
): Promise<Record<string, number>> {
  const seen: Record<string, number> = {};
  const count = (what: string, times = 1) => (seen[what] = (seen[what] ?? 0) + times);

  for (let seed = 1; seed <= walks; seed += 1) {
    const dice = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed, numRuns: moves * 8 });
    const draw = (below: number) => (dice.pop() ?? 0) % Math.max(1, below);
    const oneOf = <Item>(items: Item[]): Item | undefined => items[draw(items.length)];
    const world = newWorld();
    const { secrets, uptime, keychain, settings } = world;
    const effects = unreliableEffects(draw);
    const guide = create(world, effects.intercept);
    const exposed = new Set<string>();
    const trail: string[] = [];

    const textsOf = (refs: (SecretRef | null)[]) =>
      refs.flatMap((ref) => (ref && secrets.find(ref.id)?.reveal()) ?? []);
    const onOffer = (): SecretRef[] => {
      const { password, earlier } = guide.view();
      const listed = secrets.earlier.map((entry) => entry.password);
      return [
        ...(password ? [password] : []),
        ...earlier,
        ...listed,
        ...(guide.alsoOffered?.() ?? []),
      ];
    };
    const atPortal = new Set<string>();

    for (let turn = 0; turn < moves; turn += 1) {
      const before = guide.view();
      let excused: string[] = [];
      const kind = draw(20);
      if (kind < 3) {
        const ref = draw(3) > 0 ? before.password : oneOf(onOffer());
        const secret = ref && secrets.find(ref.id);
        trail.push('look');
        if (secret) secrets.expose(secret, draw(2) ? 'shown' : 'copied');
        if (secret) exposed.add(secret.reveal());
      } else if (kind < 6) {
        trail.push('late answer');
        effects.letOneGo();
      } else if (kind === 6) {
        const hours = oneOf([0.3, 0.3, 1, 1, 13])!;
        trail.push(`wait ${hours} h`);
        excused = textsOf(guide.expiring?.() ?? []);
        uptime.ms += hours * HOUR_MS;
        void guide.checkClock();
        if (guide.view().dropped === 'after-portal' && before.step)
          excused = [...excused, ...atPortal];
        if (draw(4) === 0) keychain.failWith('locked');
        else keychain.faults = {};
      } else {
        const event = oneOf(kind < 10 ? COMMON_MOVES : guide.moves()) as { type: string };
        trail.push(event.type);
        excused = textsOf(guide.askedAbout?.(event) ?? []);
        if (event.type === 'abandon' && before.question === 'cancel')
          excused = [...excused, ...atPortal];
        void guide.send(event);
      }
      await new Promise(setImmediate);

      const { step, password } = guide.view();
      if (step !== before.step) count(step ?? 'ended');
      for (const text of step === 'portal' ? textsOf([password]) : []) {
        exposed.add(text);
        atPortal.add(text);
      }
      if (!step) atPortal.clear();
      const offered = textsOf(onOffer());
      for (const text of [...exposed].filter((one) => !offered.includes(one))) {
        const story = `walk ${seed} dropped a password unasked, after: ${trail.slice(-12).join(', ')}`;
        expect(excused.includes(text), story).toBe(true);
        exposed.delete(text);
        count('dropped with a question or notice');
      }
      guide.check?.();
    }
    count('late effects', effects.counts.late);
    count('failed effects', effects.counts.failed);
    await settings.settled();
  }
  return seen;
}
