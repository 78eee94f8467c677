import { afterTest, nextEvent } from '../support/index.js';

const COVER = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';

/** Adds a same-origin frame in which the library is not loaded. By default it covers the page. */
export async function mountFrame({ parent = document.body, style = COVER, content = '' } = {}) {
  const frame = parent.ownerDocument.createElement('iframe');
  Object.assign(frame, { title: 'Frame', srcdoc: `<!doctype html><html lang="en"><body>${content}` });
  frame.style.cssText = style;
  const loaded = nextEvent(frame, 'load');
  parent.append(frame);
  afterTest(() => frame.remove());
  await loaded;
  return frame;
}
