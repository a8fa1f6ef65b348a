import { type Refusal, refusal } from '../refusal.js';

export const MAX_ANSWER_ITEMS = 500_000;

/** How many list items an answer holds so far. */
export class AnswerSize {
  private items = 0;
  private made: Refusal | undefined;

  get isFull(): boolean {
    return this.items > MAX_ANSWER_ITEMS;
  }

  get refusal(): Refusal {
    const message = `An answer can hold at most ${MAX_ANSWER_ITEMS.toLocaleString('en-US')} items: ask for less at a time.`;
    return (this.made ??= refusal('LIMIT_EXCEEDED', message));
  }

  add(items: number): void {
    this.items += items;
    if (this.isFull) throw this.refusal;
  }
}
