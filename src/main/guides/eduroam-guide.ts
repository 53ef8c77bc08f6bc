import { eduroamSteps, type EduroamStep, type EduroamView } from '../../shared/eduroam';
import type { GuideEvent } from '../../shared/ipc';
import { faultOf, type KeychainFault } from '../../shared/result';
import type { GuideContext } from './context';
import { Guide } from './guide';
import { newRun, type Run } from './run';
import { Secret } from '../secrets/secret';

interface EduroamRun extends Run<EduroamStep> {
  tooAlike: boolean;
  /** What went to the portal and is not known to be refused. */
  maybeTaken: Set<Secret>;
  /** What the portal took and the keychain has not got, newest last. */
  unsaved: Secret[];
  /** An earlier walk left the saved password in doubt, which no refusal in this one can lift. */
  wasInDoubt: boolean;
}

/** choose > distinct, for a typed password only > portal > confirm > connect. */
export class EduroamGuide extends Guide<EduroamStep, EduroamRun> {
  private dropFault: KeychainFault | null = null;

  constructor(context: GuideContext) {
    super(context, 'eduroam');
  }

  get view(): EduroamView {
    const run = this.run ?? { ...this.newRun(), step: null };
    return {
      ...this.viewOf(run),
      steps: eduroamSteps(run.source),
      hasAccountPassword: run.other !== null,
      tooAlike: run.tooAlike,
      dropFault: this.dropFault,
    };
  }

  /** The password that the portal has taken, while the last step offers to connect with it. */
  get accepted(): Secret | null {
    return this.run?.step === 'connect' ? this.run.password : null;
  }

  override async end(): Promise<void> {
    const { savedEduroam, onChange } = this.context;
    const current = this.run?.unsaved.at(-1)?.reveal();
    await super.end();
    if (current === undefined || !savedEduroam.isKept) return;
    this.dropFault = faultOf(
      await savedEduroam.update((saved) => (saved?.password === current ? saved : null)),
    );
    onChange();
  }

  protected begin({ type }: GuideEvent): EduroamRun | null {
    if (type !== 'start') return null;
    this.dropFault = null;
    return this.newRun();
  }

  protected async advance(run: EduroamRun, event: GuideEvent): Promise<void> {
    if (event.type === 'back') {
      const steps = eduroamSteps(run.source);
      run.step = steps[steps.indexOf(run.step) - 1] ?? run.step;
      run.keychainFault = null;
      return;
    }
    switch (run.step) {
      case 'choose':
        run.tooAlike = false;
        if (event.type === 'start' && !run.password) await this.pick(run, run.source);
        if (event.type === 'pick') await this.pick(run, event.source);
        if (event.type === 'choose') await this.choose(run, event.own, event.other);
        return;
      case 'distinct':
        if (event.type !== 'compare') return;
        if (event.text) run.other = new Secret(event.text);
        if (!run.other) return;
        if (await this.passes(run)) await this.goToPortal(run);
        else run.step = 'choose';
        return;
      case 'portal':
        if (event.type === 'next') run.step = 'confirm';
        return;
      case 'confirm':
        if (event.type === 'accepted' && run.password) this.accept(run, run.password);
        if (event.type === 'refused' && run.password) await this.refuse(run, run.password);
        return;
      case 'connect':
        if (event.type === 'finish') await this.finish(run, event.remember);
    }
  }

  private newRun(): EduroamRun {
    return {
      ...newRun<EduroamStep>('choose', 'eduroam'),
      tooAlike: false,
      maybeTaken: new Set(),
      unsaved: [],
      wasInDoubt: this.context.settings.value.outdated.includes('eduroam'),
    };
  }

  private async choose(run: EduroamRun, own?: string, accountPassword?: string): Promise<void> {
    if (accountPassword) run.other = new Secret(accountPassword);
    // Only a generated password is sure to owe nothing to the account password.
    const isTyped = run.source === 'own';
    if (await this.passes(run, own)) {
      if (isTyped) run.step = 'distinct';
      else await this.goToPortal(run);
    } else if (
      !isTyped &&
      run.verdict?.findings.some(({ code }) => code === 'like-other-password')
    ) {
      await this.pick(run, run.source);
      run.tooAlike = true;
    }
  }

  /** A saved password that cannot be withheld stops the guide once, to say so, but not for good. */
  private async goToPortal(run: EduroamRun): Promise<void> {
    const { savedEduroam } = this.context;
    const wasTold = run.keychainFault !== null;
    const fault = faultOf(await savedEduroam.markOutdated());
    run.keychainFault = wasTold ? null : fault;
    if (this.run === run && !run.keychainFault && run.password) {
      this.offerToPortal(run);
      run.maybeTaken.add(run.password);
      run.step = 'portal';
    } else await this.liftDoubt(run);
  }

  private accept(run: EduroamRun, password: Secret): void {
    run.unsaved = [...run.unsaved.filter((secret) => secret !== password), password];
    run.step = 'connect';
  }

  private async refuse(run: EduroamRun, password: Secret): Promise<void> {
    run.unsaved = run.unsaved.filter((secret) => secret !== password);
    run.maybeTaken.delete(password);
    await this.liftDoubt(run);
    await this.pick(run, run.source);
    run.portalRefused = true;
    run.step = 'choose';
  }

  private async liftDoubt({ maybeTaken, unsaved, wasInDoubt }: EduroamRun): Promise<void> {
    if (maybeTaken.size > 0 || unsaved.length > 0 || wasInDoubt) return;
    await this.context.savedEduroam.markCurrent();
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
}
