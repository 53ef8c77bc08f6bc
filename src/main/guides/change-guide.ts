import { CHANGE_STEPS, type ChangeStep, type ChangeView } from '../../shared/guides';
import type { ChecklistItem, HistoryCheck, Portal } from '../../shared/guides';
import type { GuideEvent } from '../../shared/ipc';
import { faultOf } from '../../shared/result';
import { ChangeRecord } from './change-record';
import type { GuideContext } from './context';
import { preferredKind } from './draw';
import { Guide } from './guide';
import { Lesson } from './lesson';
import { MemoryTest } from './memory-test';
import { newRun, type Candidate, type Run } from './run';
import { Secret } from '../secrets/secret';
import { stepsBack } from './small-steps';

interface ChangeRun extends Run<ChangeStep> {
  portal: Portal;
  /** The last look in the history, and the password that it was for. */
  compared: { password: Secret; check: HistoryCheck } | null;
  lesson: Lesson | null;
  ticked: ChecklistItem[];
  record: ChangeRecord;
}

/** choose > practise > portal > confirm > checklist. A no at confirm leads back to choose. */
export class ChangeGuide extends Guide<ChangeStep, ChangeRun> {
  /** Outlasts the run, so that a new run cannot cost the password that was just set. */
  readonly memory: MemoryTest;

  constructor(context: GuideContext) {
    super(context, 'account');
    this.memory = new MemoryTest(context);
  }

  get view(): ChangeView {
    const run = this.run ?? { ...this.newRun(), step: null };
    const { compared, password, portal, ticked, record } = run;
    return {
      ...this.viewOf(run),
      portal,
      ticked,
      history: compared?.password === password ? compared.check : { result: 'none' },
      lesson: this.lesson?.view ?? null,
      fingerprint: record.fingerprint,
      memory: this.memory.view,
    };
  }

  override get secrets(): Secret[] {
    const ofRun = super.secrets;
    const hint = ofRun.length > 0 ? this.lesson?.hint : null;
    return [...ofRun, hint, this.memory.password].filter((secret) => secret instanceof Secret);
  }

  /** Goes straight on to practice if the password also clears the history and eduroam checks. */
  adoptTyped(text: string): Promise<void> {
    return this.propose({ source: 'own', secret: new Secret(text), verdict: null });
  }

  override noteRead(id: number): void {
    super.noteRead(id);
    this.lesson?.noteRead(id);
  }

  override end(): Promise<void> {
    this.memory.release();
    return super.end();
  }

  /** The last try of an earlier, finished run is not this run's to end. */
  protected override leave(): Promise<void> {
    const { password } = this.memory;
    return password && this.run?.offered.includes(password) ? this.end() : super.end();
  }

  /** A password that is being practised may already be learnt, or saved in a password manager. */
  protected override isUnderWay(run: ChangeRun): boolean {
    return run.step !== 'choose';
  }

  protected override propose(candidate: Candidate): Promise<void> {
    this.memory.close();
    return super.propose(candidate);
  }

  protected override async take(run: ChangeRun, candidate: Candidate): Promise<void> {
    await super.take(run, candidate);
    if (candidate.source === 'own') await this.choose(run);
  }

  protected begin({ type }: GuideEvent): ChangeRun | null {
    if (type !== 'start' && type !== 'reset') return null;
    return { ...this.newRun(), source: preferredKind(this.context.engine()) };
  }

  protected async advance(run: ChangeRun, event: GuideEvent): Promise<void> {
    if (event.type === 'back') {
      run.step = CHANGE_STEPS[CHANGE_STEPS.indexOf(run.step) - 1] ?? run.step;
      return;
    }
    if (event.type === 'reset') {
      // A password that is already chosen and learnt serves just as well at the other portal.
      this.memory.close();
      run.portal = 'reset';
      if (run.step === 'confirm') run.step = 'portal';
    }
    const { password } = run;
    switch (run.step) {
      case 'choose':
        if (event.type === 'start' || event.type === 'reset') {
          if (!password) await this.pick(run, run.source);
        }
        if (event.type === 'pick') await this.pick(run, event.source);
        if (event.type === 'swap') await this.swap(run, event.position);
        if (event.type === 'choose') await this.choose(run, event.own, event.other);
        return;
      case 'practise':
        if (event.type === 'practise') run.lesson?.answer(event.text);
        if (event.type === 'next') {
          this.offerToPortal(run);
          run.step = 'portal';
        }
        return;
      case 'portal':
        if (event.type === 'next') run.step = 'confirm';
        return;
      case 'confirm':
        if (event.type === 'accepted' && password) await this.accept(run, password, event.remember);
        if (event.type === 'refused' && password) await this.startOver(run, password);
        return;
      case 'checklist':
        if (event.type === 'tick') {
          const others = run.ticked.filter((item) => item !== event.item);
          run.ticked = event.done ? [...others, event.item] : others;
        }
        // A second try, after the keychain failed.
        if (event.type === 'accepted' && password)
          await run.record.record(password, event.remember);
        if (event.type === 'finish') await super.end();
    }
  }

  private get lesson(): Lesson | null {
    return this.run?.step === 'practise' ? this.run.lesson : null;
  }

  private newRun(): ChangeRun {
    const own = {
      compared: null,
      lesson: null,
      ticked: [],
      record: new ChangeRecord(this.context),
    };
    return { ...newRun('choose', 'own'), portal: 'change', ...own };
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

    const { password, verdict } = run;
    const known = run.compared?.password === password ? run.compared.check.result : null;
    // An answer is not paid for twice, and the fingerprint of a yes in this run is no earlier use.
    if (known !== 'new' && known !== 'near' && !run.record.isOf(password)) {
      const text = password.reveal();
      const earlier = run.source === 'own' ? stepsBack(text) : [];
      const check = await this.context.history.compare(text, earlier);
      run.compared = { password, check };
      if (check.result === 'used') {
        run.verdict = { ...verdict, ok: false, findings: [{ code: 'used-before' }] };
      }
      // A small step stops the person once, with a warning. Choosing it again goes on.
      if (check.result === 'used' || check.result === 'near') return;
    }
    if (run.lesson?.password !== password) run.lesson = new Lesson(password);
    run.step = 'practise';
  }

  private async accept(run: ChangeRun, password: Secret, remember: boolean): Promise<void> {
    if (!run.record.isOf(password)) run.ticked = [];
    this.memory.hold(password);
    await run.record.record(password, remember);
    run.step = 'checklist';
  }

  private async startOver(run: ChangeRun, refused: Secret): Promise<void> {
    if (this.memory.password === refused) this.memory.release();
    await run.record.takeBack(refused);
    await this.pick(run, run.source);
    run.portalRefused = true;
    run.step = 'choose';
  }
}
