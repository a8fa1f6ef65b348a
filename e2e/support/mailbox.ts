import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { SMTPServer } from 'smtp-server';

/** A real mail server on loopback, which keeps the last message for each address. */
export class Mailbox {
  private readonly messages = new Map<string, string>();
  private readonly server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: async (stream, { envelope }, done) => {
      this.messages.set(envelope.rcptTo[0].address, await text(stream));
      done();
    },
  });

  static async open(): Promise<Mailbox> {
    const mailbox = new Mailbox();
    await once(mailbox.server.listen(0, '127.0.0.1'), 'listening');
    return mailbox;
  }

  get url(): string {
    return `smtp://127.0.0.1:${(this.server.server.address() as AddressInfo).port}`;
  }

  /** The link in the message for this address, once it has arrived. */
  async linkFor(address: string): Promise<string> {
    await expect.poll(() => this.messages.has(address)).toBe(true);
    const unfolded = this.messages.get(address)!.replace(/=\r\n/g, '').replaceAll('=3D', '=');
    return /http:\S+/.exec(unfolded)![0];
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.server.close(resolve));
  }
}
