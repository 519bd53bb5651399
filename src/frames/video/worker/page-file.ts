import type { ToPage } from '../messages.js';
import type { RemoteFile } from './remote-file.js';

/** Reads the video's file by asking the page. */
export class PageFile implements RemoteFile {
  readonly size: number;
  readonly #send: (message: ToPage) => void;
  readonly #pendingReads = new Map<number, (bytes?: Blob) => void>();
  #readCount = 0;
  #droppingCount = 0;

  constructor(size: number, send: (message: ToPage) => void) {
    this.size = size;
    this.#send = send;
  }

  readonly read = async (start: number, end: number): Promise<Uint8Array> => {
    const bytes = this.#droppingCount > 0 ? undefined : await this.#ask(start, end);
    if (!bytes) throw new Error('the file cannot be read');
    return new Uint8Array(await bytes.arrayBuffer());
  };

  answer(readId: number, bytes?: Blob): void {
    this.#pendingReads.get(readId)?.(bytes);
    this.#pendingReads.delete(readId);
  }

  /**
   * Mediabunny has two reads out at once, and queues the rest for good. On a slow network, those of cancelled jobs would
   * keep the reader's waiting. This fails them, and the queued ones that start in their place within the same task.
   */
  async dropReads(): Promise<void> {
    if (this.#pendingReads.size === 0) return;
    this.#droppingCount++;
    for (const readId of this.#pendingReads.keys()) this.answer(readId);
    this.#send({ type: 'drop-reads' });
    await new Promise((resolve) => setTimeout(resolve));
    this.#droppingCount--;
  }

  #ask(start: number, end: number): Promise<Blob | undefined> {
    const readId = this.#readCount++;
    this.#send({ type: 'read', readId, start, end });
    return new Promise((resolve) => this.#pendingReads.set(readId, resolve));
  }
}
