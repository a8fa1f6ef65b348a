/**
 * Sends a request's batches in waves: the next goes when all of the last have answered. Otherwise the order
 * in which answers arrive would decide which keys share a batch, and so how many queries a request makes.
 */
export class Waves {
  private waiting: (() => void)[] = [];
  private unanswered = 0;

  readonly schedule = (send: () => void): void => {
    if (this.waiting.push(send) === 1) this.sendSoon();
  };

  async track<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
    this.unanswered++;
    try {
      return await ask();
    } finally {
      if (--this.unanswered === 0) this.sendSoon();
    }
  }

  /** Waits for the resolvers that the last answers woke, which ask for the next keys. */
  private sendSoon(): void {
    setImmediate(() => {
      if (this.unanswered === 0) for (const send of this.waiting.splice(0)) send();
    });
  }
}
