import { expect } from 'vitest';
import { ChangeGuide } from '../../../../src/main/guides/change-guide';
import { CHANGE_STEPS, type ChangeStep } from '../../../../src/shared/guides';
import type { Policy } from '../../../../src/shared/policy';
import { CHOOSE, controlsOf, newWorld, yes, type Action } from './world';

const WALK: Action[] = ['start', CHOOSE, 'next', 'next', yes()];

/** A change guide that has been walked up to `step`. */
export async function at(step: ChangeStep, policy?: Partial<Policy>) {
  const world = newWorld(policy);
  const guide = new ChangeGuide(world.context);
  const controls = controlsOf(guide);
  await controls.send(...WALK.slice(0, CHANGE_STEPS.indexOf(step) + 1));
  expect(guide.view.step).toBe(step);
  return { ...world, ...controls, guide };
}
