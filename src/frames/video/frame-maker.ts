import type { Size } from '../source.js';
import type { DecoderClient } from './decoder-client.js';
import {
  backgroundJob,
  keptFrames,
  lacksStandIn,
  servesReader,
  sketchPlaces,
  urgentJob,
  type Reader,
} from './job-plan.js';
import type { Job, Loss, Outcome } from './messages.js';
import { NEARBY, type PreparedFrames } from './prepared-frames.js';

/**
 * A job for the reader is not interrupted until it has made a frame or has had this long, or a moving reader would never
 * get one. A keyframe that takes long is waiting for the network, and any other would take as long.
 */
const GRACE_MS = { exact: 400, keyframes: 1500 };

export interface MakerListener {
  made(frame: number): void;
  lost(loss: Loss): void;
  /** A job has got further, or there is none left. */
  advanced(): void;
}

interface RunningJob extends Job {
  size: Size;
  isSketch: boolean;
  canBeInterrupted: boolean;
}

/** Keeps the decoder at the job that matters most: the reader's frames, then a sketch of the whole, then the rest. */
export class FrameMaker {
  readonly #decoder: DecoderClient;
  readonly #prepared: PreparedFrames;
  readonly #listener: MakerListener;
  readonly #sketchLength: number;
  #unsketched: number[];
  /** There is none while the sequence is far away. */
  #reader?: Reader;
  #lastReaderFrame = 0;
  #lastStandIn = -Infinity;
  #makesAll = false;
  /** The width at which all the frames that are kept throughout have been made. */
  #finishedWidth = 0;
  /** Its `frames` are those that are still to come. */
  #job?: RunningJob;
  #graceTimer?: number;

  constructor(decoder: DecoderClient, prepared: PreparedFrames, listener: MakerListener) {
    this.#decoder = decoder;
    this.#prepared = prepared;
    this.#listener = listener;
    this.#unsketched = sketchPlaces(prepared);
    this.#sketchLength = this.#unsketched.length;
    decoder.onOutcome = (outcome) => this.#receive(outcome);
  }

  /** Whether something is wanted, and all of it has been made. */
  get isDone(): boolean {
    return this.#job === undefined && (this.#reader !== undefined || this.#makesAll);
  }

  /** How much has been made of what is kept throughout, from 0 to 1. */
  measureProgress(): number {
    const kept = keptFrames(this.#prepared);
    if (kept.length === 0) return 1 - this.#unsketched.length / this.#sketchLength;
    return kept.filter((frame) => this.#prepared.isSettled(frame)).length / kept.length;
  }

  want(reader: Reader | undefined, all: boolean): void {
    this.#reader = reader;
    this.#lastReaderFrame = reader?.frame ?? this.#lastReaderFrame;
    this.#makesAll = all;
    this.#steer();
  }

  #steer(): void {
    if (this.#job && this.#shouldInterrupt(this.#job)) {
      this.#decoder.cancel();
      this.#endJob();
    }
    if (this.#job) this.#skipPassedFrames(this.#job);
    else this.#startNextJob();
  }

  #shouldInterrupt(job: RunningJob): boolean {
    if (job.size !== this.#prepared.size) return true;
    if (!this.#reader) return !this.#makesAll;
    return job.canBeInterrupted && !servesReader(job, this.#prepared, this.#reader);
  }

  /** Writing a picture takes longer than decoding it, so leaving some out lets a job catch up with the reader. */
  #skipPassedFrames({ kind, frames }: RunningJob): void {
    const reader = this.#reader;
    if (!reader || reader.direction < 0 || kind !== 'exact') return;
    if (this.#prepared.needs(reader.frame) && frames.indexOf(reader.frame) > 0) this.#decoder.skipTo(reader.frame);
  }

  #startNextJob(): void {
    const urgent = this.#reader && (this.#standInJob(this.#reader) ?? urgentJob(this.#prepared, this.#reader));
    const job = urgent ?? (this.#makesAll ? this.#laterJob() : undefined);
    if (!job) return;
    const { size } = this.#prepared;
    const running = { ...job, size, isSketch: !urgent && job.kind === 'keyframes', canBeInterrupted: !urgent };
    this.#job = running;
    this.#decoder.start(job, size);
    this.#graceTimer = self.setTimeout(() => {
      running.canBeInterrupted = true;
      this.#steer();
    }, GRACE_MS[job.kind]);
  }

  #standInJob(reader: Reader): Job | undefined {
    // The keyframe may itself be far from the reader, so each place gets one try.
    const wasTried = Math.abs(reader.frame - this.#lastStandIn) <= NEARBY;
    if (wasTried || !lacksStandIn(this.#prepared, reader)) return undefined;
    this.#lastStandIn = reader.frame;
    return { kind: 'keyframes', frames: [reader.frame] };
  }

  #laterJob(): Job | undefined {
    if (this.#unsketched.length > 0) return { kind: 'keyframes', frames: this.#unsketched };
    const { width } = this.#prepared.size;
    const job = this.#finishedWidth === width ? undefined : backgroundJob(this.#prepared, this.#lastReaderFrame);
    if (!job) this.#finishedWidth = width;
    return job;
  }

  #receive({ asked, frame, picture, loss }: Outcome): void {
    const job = this.#job;
    if (!job) return;
    if (job.isSketch) {
      this.#unsketched = this.#unsketched.filter((place) => place !== asked);
      this.#prepared.keepKeyframe(frame);
    }
    const isNew = picture !== undefined && this.#prepared.needs(frame);
    if (isNew) this.#prepared.add(frame, { picture, size: job.size }, this.#lastReaderFrame);
    if (loss) this.#prepared.lose(frame);
    if (picture) job.canBeInterrupted = true;
    job.frames = job.frames.slice(1);
    if (job.frames.length === 0) this.#endJob();
    this.#steer();

    if (isNew) this.#listener.made(frame);
    if (loss) this.#listener.lost(loss);
    this.#listener.advanced();
  }

  #endJob(): void {
    clearTimeout(this.#graceTimer);
    this.#job = undefined;
  }
}
