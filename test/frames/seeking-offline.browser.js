import { expect } from '@open-wc/testing';
import { openSeekingVideo } from '../../dist/lib/frames/seeking-video.js';
import { readBarcode } from '../support/barcode.js';

const CLIP = new URL('/test/fixtures/one-keyframe.webm', location.href).href;

describe('a seeked video with an offline store', () => {
  const realFetch = window.fetch;
  const closing = new AbortController();
  const files = new Map();
  const offlineStore = { read: async (url) => files.get(url), write: async (url, file) => void files.set(url, file) };
  const openVideo = (url) => openSeekingVideo(url, { signal: closing.signal, offlineStore, progressed() {} });

  after(() => {
    window.fetch = realFetch;
    closing.abort();
  });

  it('is kept, and plays from the store when the network fails', async () => {
    await openVideo(CLIP);
    // No server has this one, so only the store can supply it.
    const gone = new URL('/fx/none/gone.webm', location.href).href;
    files.set(gone, files.get(CLIP));
    window.fetch = () => Promise.reject(new TypeError('Failed to fetch'));
    const source = await openVideo(gone);
    const context = new OffscreenCanvas(120, 1).getContext('2d');
    context.drawImage(await source.decode(33, { sizing: () => ({}) }), 0, 0, 120, 1);
    expect(readBarcode(context.getImageData(0, 0, 120, 1).data)).to.equal(33);
  });
});
