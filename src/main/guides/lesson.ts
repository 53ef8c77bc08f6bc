import type { LessonView, PracticeResult, Round } from '../../shared/guides';
import type { Span } from '../../shared/span';
import { partsOf } from './parts';
import { judgePractice } from './practice';
import { Secret } from '../secrets/secret';

const FIRST_DELAY_SECONDS = 3;
const DELAY_STEP_SECONDS = 2;

/**
 * Learning a password, after Bonneau and Schechter (USENIX Security 2014): each part is copied
 * once, then typed with those before it while the hint comes later and later, and at last never.
 */
export class Lesson {
  private readonly parts: Span[];
  private readonly rounds: Round[];
  private position = 0;
  private result: PracticeResult | null = null;
  private hasPeeked = false;
  private ending: LessonView['ending'] = null;
  private currentHint: Secret;

  constructor(readonly password: Secret) {
    this.parts = partsOf(password.reveal());
    this.rounds = this.parts.flatMap((_, index) => [
      { first: index + 1, last: index + 1, hintAfter: 0 },
      { first: 1, last: index + 1, hintAfter: FIRST_DELAY_SECONDS + index * DELAY_STEP_SECONDS },
    ]);
    this.currentHint = this.cutHint();
  }

  /** The stretch that this round asks for. */
  get hint(): Secret {
    return this.currentHint;
  }

  get view(): LessonView {
    return {
      ...this.round,
      parts: this.parts.length,
      round: this.position + 1,
      rounds: this.rounds.length + 1,
      hint: this.hint.ref,
      result: this.result,
      ending: this.ending,
    };
  }

  /** A look at the password during the last round means that it was not typed from memory. */
  noteRead(id: number): void {
    if (id === this.hint.ref.id || id === this.password.ref.id) this.hasPeeked = true;
  }

  answer(attempt: string): void {
    this.result = judgePractice(this.hint.reveal(), attempt);
    if (!this.result.correct) return;
    if (this.position < this.rounds.length) this.position += 1;
    else if (this.ending !== 'learnt') this.ending = this.hasPeeked ? 'peeked' : 'learnt';
    this.hasPeeked = false;
    this.currentHint = this.cutHint();
  }

  private get round(): Round {
    return this.rounds[this.position] ?? { first: 1, last: this.parts.length, hintAfter: null };
  }

  private cutHint(): Secret {
    const { first, last } = this.round;
    const text = this.password.reveal();
    return new Secret(text.slice(this.parts[first - 1]?.start, this.parts[last - 1]?.end));
  }
}
