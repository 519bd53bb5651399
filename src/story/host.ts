import type { TrackedElement } from '../kit/tracked-element.js';

/** The element that a controller works for, with the options that this controller reads. */
export type HostWith<Options> = TrackedElement & { readonly options: Readonly<Partial<Options>> };
