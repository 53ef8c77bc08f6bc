import { EDUROAM_STEPS, type EduroamStep, type EduroamView } from '../../shared/eduroam';
import type { GuideEvent } from '../../shared/ipc';
import { faultOf } from '../../shared/outcome';
import type { GuideContext } from './context';
import { Guide, newRun, type Run } from './guide';
import { Secret } from './secret';

interface EduroamRun extends Run<EduroamStep> {
  tooAlike: boolean;
  /** What the portal took and the keychain has not got, newest last. */
  unsaved: Secret[];
}

function newEduroamRun(step: EduroamStep): EduroamRun {
  return { ...newRun(step, 'eduroam'), tooAlike: false, unsaved: [] };
}

/** why > choose > distinct > portal > confirm > devices > keep; or recall, for a new device. */
export class EduroamGuide extends Guide<EduroamStep, EduroamRun> {
  constructor(context: GuideContext) {
    super(context, 'eduroam');
  }

  get view(): EduroamView {
    const run = this.run ?? { ...newEduroamRun('why'), step: null };
    return {
      ...this.viewOf(run),
      steps: EDUROAM_STEPS,
      hasAccountPassword: run.other !== null,
      tooAlike: run.tooAlike,
    };
  }

  override async end(): Promise<void> {
    const { savedEduroam } = this.context;
    const current = this.run?.unsaved.at(-1)?.reveal();
    await super.end();
    if (current === undefined || !savedEduroam.isKept) return;
    // Showing the old password for a new device would be worse than showing none.
    await savedEduroam.update((saved) => (saved?.password === current ? saved : null));
  }

  protected begin({ type }: GuideEvent): EduroamRun | null {
    if (type === 'recall') return newEduroamRun('recall');
    return type === 'start' ? newEduroamRun('why') : null;
  }

  protected async advance(run: EduroamRun, event: GuideEvent): Promise<void> {
    if (event.type === 'back') {
      const position = EDUROAM_STEPS.findIndex((step) => step === run.step);
      run.step = EDUROAM_STEPS[position - 1] ?? run.step;
      run.keychainFault = null;
      return;
    }
    switch (run.step) {
      case 'why':
        if (event.type !== 'next') return;
        if (!run.password) await this.pick(run, run.source);
        run.step = 'choose';
        return;
      case 'choose':
        run.tooAlike = false;
        if (event.type === 'pick') await this.pick(run, event.source);
        if (event.type === 'choose' && (await this.passes(run, event.own))) run.step = 'distinct';
        return;
      case 'distinct':
        if (event.type === 'compare' && event.text) run.other = new Secret(event.text);
        if (event.type === 'compare' || event.type === 'next') await this.compare(run);
        return;
      case 'portal':
        if (event.type === 'next') run.step = 'confirm';
        return;
      case 'confirm':
        if (event.type !== 'accepted' && event.type !== 'refused') return;
        run.unsaved = run.unsaved.filter((secret) => secret !== run.password);
        if (event.type === 'accepted' && run.password) run.unsaved.push(run.password);
        run.portalRefused = event.type === 'refused';
        if (run.portalRefused) await this.pick(run, run.source);
        run.step = run.portalRefused ? 'choose' : 'devices';
        return;
      case 'devices':
        if (event.type === 'next') run.step = 'keep';
        return;
      case 'keep':
        if (event.type === 'finish') await this.finish(run, event.remember);
        return;
      case 'recall':
        if (event.type === 'recall') await this.recall(run);
    }
  }

  private async compare(run: EduroamRun): Promise<void> {
    // Only a generated password is sure to owe nothing to the account password.
    if (run.source === 'own' && !run.other) return;
    if (await this.passes(run)) {
      this.offerToPortal(run);
      run.step = 'portal';
      return;
    }
    if (run.source !== 'own') {
      await this.pick(run, run.source);
      run.tooAlike = true;
    }
    run.step = 'choose';
  }

  /** A failure stays on the step, so the password can be written down or saved at a second try. */
  private async finish(run: EduroamRun, remember: boolean): Promise<void> {
    const { savedEduroam } = this.context;
    const password = run.password?.reveal();
    if (remember && password) {
      run.keychainFault = faultOf(await savedEduroam.update(() => ({ password })));
      if (run.keychainFault) return;
      run.unsaved = [];
    }
    if (this.run === run) await this.end();
  }

  private async recall(run: EduroamRun): Promise<void> {
    const saved = await this.context.savedEduroam.read();
    run.password = saved.ok && saved.value ? new Secret(saved.value.password) : null;
    run.keychainFault = faultOf(saved);
  }
}
