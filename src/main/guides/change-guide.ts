import { localDay } from '../../shared/dates';
import {
  CHANGE_STEPS,
  type ChangeStep,
  type ChangeView,
  type ChecklistItem,
  type HistoryCheck,
  type PracticeResult,
} from '../../shared/guides';
import type { GuideEvent } from '../../shared/ipc';
import { faultOf, type Outcome } from '../../shared/outcome';
import type { GuideContext } from './context';
import { preferredKind } from './draw';
import { Guide } from './guide';
import { judgePractice } from './practice';
import { newRun, type Candidate, type Run } from './run';
import { Secret } from './secret';

/** What a yes recorded, so that a yes given by mistake can be taken back. */
interface Recorded {
  password: Secret;
  previousChange: string | null;
  removeFingerprint: (() => Promise<Outcome>) | null;
}

interface ChangeRun extends Run<ChangeStep> {
  /** The last look in the history, and the password that it was for. */
  compared: { password: Secret; check: HistoryCheck } | null;
  practice: PracticeResult | null;
  ticked: ChecklistItem[];
  recorded: Recorded | null;
}

function newChangeRun(): ChangeRun {
  return { ...newRun('choose', 'own'), compared: null, practice: null, ticked: [], recorded: null };
}

/** choose > practise > portal > confirm > checklist. A no at confirm leads back to choose. */
export class ChangeGuide extends Guide<ChangeStep, ChangeRun> {
  constructor(context: GuideContext) {
    super(context, 'account');
  }

  get view(): ChangeView {
    const run = this.run ?? { ...newChangeRun(), step: null };
    const { compared, password, practice, ticked, recorded } = run;
    const history: HistoryCheck =
      compared?.password === password ? compared.check : { result: 'none' };
    const fingerprintSaved = Boolean(recorded?.removeFingerprint);
    return { ...this.viewOf(run), history, practice, ticked, fingerprintSaved };
  }

  /** Goes straight on to practice if the password also clears the history and eduroam checks. */
  adoptTyped(text: string): Promise<void> {
    return this.propose({ source: 'own', secret: new Secret(text), verdict: null });
  }

  /** A password that is being practised may already be learnt, or saved in a password manager. */
  protected override isUnderWay(run: ChangeRun): boolean {
    return run.step !== 'choose';
  }

  protected override async take(run: ChangeRun, candidate: Candidate): Promise<void> {
    await super.take(run, candidate);
    run.practice = null;
    if (candidate.source === 'own') await this.choose(run);
  }

  protected begin(event: GuideEvent): ChangeRun | null {
    if (event.type !== 'start') return null;
    return { ...newChangeRun(), source: preferredKind(this.context.engine()) };
  }

  protected async advance(run: ChangeRun, event: GuideEvent): Promise<void> {
    if (event.type === 'back') {
      run.step = CHANGE_STEPS[CHANGE_STEPS.indexOf(run.step) - 1] ?? run.step;
      run.practice = null;
      run.keychainFault = null;
      return;
    }
    switch (run.step) {
      case 'choose':
        if (event.type === 'start' && !run.password) await this.pick(run, run.source);
        if (event.type === 'pick') await this.pick(run, event.source);
        if (event.type === 'choose') await this.choose(run, event.own, event.other);
        return;
      case 'practise':
        if (event.type === 'practise' && run.password) {
          run.practice = judgePractice(run.password.reveal(), event.text);
        }
        if (event.type === 'next') {
          this.offerToPortal(run);
          run.keychainFault = null;
          run.step = 'portal';
        }
        return;
      case 'portal':
        if (event.type === 'next') run.step = 'confirm';
        return;
      case 'confirm':
        if (event.type === 'accepted') await this.record(run, event.remember);
        if (event.type === 'refused') await this.startOver(run);
        return;
      case 'checklist':
        if (event.type === 'tick') {
          const others = run.ticked.filter((item) => item !== event.item);
          run.ticked = event.done ? [...others, event.item] : others;
        }
        // A second try, after the keychain failed.
        if (event.type === 'accepted') await this.record(run, event.remember);
        if (event.type === 'finish') await this.end();
    }
  }

  private async choose(run: ChangeRun, own?: string, typedEduroam?: string): Promise<void> {
    run.keychainFault = null;
    if (typedEduroam !== undefined) run.other = typedEduroam ? new Secret(typedEduroam) : null;
    if (!run.other) {
      const saved = await this.context.savedEduroam.read();
      if (saved.ok && saved.value) run.other = new Secret(saved.value.password);
      run.keychainFault = faultOf(saved);
    }
    if (!(await this.passes(run, own)) || !run.password || !run.verdict) return;

    // The fingerprint of a yes in this very run is no earlier use.
    const { password } = run;
    if (password !== run.recorded?.password) {
      run.compared = { password, check: await this.context.history.compare(password.reveal()) };
    }
    if (run.compared?.password === password && run.compared.check.result === 'used') {
      run.verdict = { ...run.verdict, ok: false, findings: [{ code: 'used-before' }] };
    } else {
      run.step = 'practise';
    }
  }

  private async record(run: ChangeRun, remember: boolean): Promise<void> {
    const { password } = run;
    if (!password) return;
    const { settings, history } = this.context;
    run.keychainFault = null;
    if (run.recorded?.password === password && !remember) await this.takeBack(run);
    if (run.recorded?.password !== password) {
      const previousChange = settings.value.lastChange;
      run.recorded = { password, previousChange, removeFingerprint: null };
    }
    const { recorded } = run;
    await settings.set({ lastChange: localDay(new Date()) });
    if (remember && !recorded.removeFingerprint) {
      const added = await history.add(password.reveal());
      recorded.removeFingerprint = added.ok ? added.value : null;
      run.keychainFault = faultOf(added);
    }
    run.step = 'checklist';
  }

  private async takeBack(run: ChangeRun): Promise<void> {
    if (run.recorded?.password !== run.password) return;
    const { previousChange, removeFingerprint } = run.recorded;
    run.recorded = null;
    await this.context.settings.set({ lastChange: previousChange });
    if (removeFingerprint) run.keychainFault = faultOf(await removeFingerprint());
  }

  private async startOver(run: ChangeRun): Promise<void> {
    await this.takeBack(run);
    await this.pick(run, run.source);
    run.portalRefused = true;
    run.practice = null;
    run.step = 'choose';
  }
}
