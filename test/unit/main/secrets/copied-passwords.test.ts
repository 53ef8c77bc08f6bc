import { expect, it } from 'vitest';
import { ChangeGuide } from '../../../../src/main/guides/change-guide';
import { CopiedPasswords } from '../../../../src/main/secrets/copied-passwords';
import { GeneratorSession } from '../../../../src/main/guides/generator-session';
import { Changes } from '../../../../src/main/ipc/changes';
import type { Services } from '../../../../src/main/ipc/services';
import { handOverToGuides } from '../../../../src/main/app/hand-over';
import { CHOOSE, controlsOf, newWorld } from '../guides/world';

it('keeps each copy once, until a guide has taken it to the portal', async () => {
  const changes = new Changes();
  const context = { ...newWorld().context, onChange: changes.announce };
  const copied = new CopiedPasswords(changes.announce);
  const generator = new GeneratorSession(context);
  const change = new ChangeGuide(context);
  handOverToGuides({ changes, copied, generator, guides: { change } } as Services);

  const first = (await generator.drawAccountPassword())!;
  const second = (await generator.drawAccountPassword())!;
  for (const secret of [first, second, second]) copied.add(secret);
  change.adopt('passphrase', generator.latest!.result!);
  await expect.poll(() => change.view.password).toEqual(second.ref);
  const { send } = controlsOf(change);
  await send(CHOOSE);
  expect(copied.view.map(({ password }) => password)).toEqual([second.ref, first.ref]);

  await send('next');
  expect(change.view.step).toBe('portal');
  expect(copied.view.map(({ password }) => password)).toEqual([first.ref]);
  expect(generator.secrets).toEqual([]);
});
