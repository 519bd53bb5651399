/** The video's file, which the page fetches. */
export interface RemoteFile {
  size: number;
  read: (start: number, end: number) => Promise<Uint8Array>;
}
