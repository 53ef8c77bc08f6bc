import type { Services } from '../ipc/services';

/** A password that a guide has taken to the portal is the guide's alone, and ends with it. */
export function handOverToGuides({ changes, copied, generator, guides }: Services): void {
  changes.subscribe(() => {
    const taken = Object.values(guides)
      .filter((guide) => guide.isAtRisk && guide.view.step !== 'choose')
      .flatMap(({ secrets }) => secrets);
    if (generator.secrets.some((secret) => taken.includes(secret))) generator.clear();
    copied.drop(taken);
  });
}
