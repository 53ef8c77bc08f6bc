/** A range of a text, counted from 0. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}
