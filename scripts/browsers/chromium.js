import { findChromium } from './find.js';
import { PuppeteerDriver } from './puppeteer-driver.js';

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-smooth-scrolling',
  '--no-first-run',
  // A machine with no mouse would otherwise match (hover: none) and (pointer: none).
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
];

const MEDIA_FEATURES = {
  colorScheme: 'prefers-color-scheme',
  reducedMotion: 'prefers-reduced-motion',
  forcedColors: 'forced-colors',
};

/** Chromium, with the extras that only its DevTools protocol offers. */
export class ChromiumDriver extends PuppeteerDriver {
  #protocol;
  #media = {};
  #touchScreen = false;
  #touching = false;

  async open() {
    const options = { ...(await findChromium()), ignoreDefaultArgs: ['--hide-scrollbars'] };
    const launch = (sandbox) => this.launch({ ...options, args: sandbox ? ARGS : [...ARGS, '--no-sandbox'] });
    // The sandbox cannot start as root, nor in most containers. Only the project's own pages are opened.
    await launch(process.getuid?.() !== 0).catch((error) => {
      if (!/sandbox/i.test(error.message)) throw error;
      return launch(false);
    });
    this.#protocol = await this.page.createCDPSession();
    await this.#protocol.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  }

  // Puppeteer's own also switches touch emulation off, which makes the page forget its mouse.
  async setViewport(size) {
    await this.#protocol.send('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });
  }

  sendKey(direction, key) {
    if (!/^[^\0-\x7f]$/u.test(key)) return super.sendKey(direction, key);
    // Puppeteer knows only the keys of a US keyboard.
    const event = direction === 'down' ? { type: 'keyDown', text: key } : { type: 'keyUp' };
    return this.#protocol.send('Input.dispatchKeyEvent', { key, ...event });
  }

  async setTouchScreen(enabled) {
    if (enabled === this.#touchScreen) return;
    this.#touchScreen = enabled;
    await this.#protocol.send('Emulation.setTouchEmulationEnabled', { enabled });
  }

  /** @param {'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel'} type */
  async touch(type, point) {
    this.#touching = !!point;
    await this.#protocol.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] });
  }

  async emulateMedia(media) {
    const features = Object.entries({ ...this.#media, ...media }).map(([key, value]) => {
      if (!MEDIA_FEATURES[key]) throw new Error(`Unknown media feature ${key}. Use ${Object.keys(MEDIA_FEATURES)}.`);
      return { name: MEDIA_FEATURES[key], value };
    });
    Object.assign(this.#media, media);
    await this.#protocol.send('Emulation.setEmulatedMedia', { features });
  }

  async #inspect(expression, method, parameters) {
    const { objectId } = (await this.#protocol.send('Runtime.evaluate', { expression })).result;
    try {
      return await this.#protocol.send(method, { objectId, ...parameters });
    } finally {
      // A handle would keep its element from being collected.
      await this.#protocol.send('Runtime.releaseObject', { objectId });
    }
  }

  async accessibility(expression) {
    const { nodes } = await this.#inspect(expression, 'Accessibility.getPartialAXTree', { fetchRelatives: false });
    const [{ role, name, description, ignored, properties = [] }] = nodes;
    return {
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role?.value ?? '',
      name: name?.value.trim() ?? '',
      description: description?.value.trim() ?? '',
      ignored,
    };
  }

  async listeners(expression) {
    const { listeners } = await this.#inspect(expression, 'DOMDebugger.getEventListeners');
    return listeners.map(({ type }) => type).sort();
  }

  async collectGarbage() {
    await this.#protocol.send('HeapProfiler.collectGarbage');
  }

  async reset() {
    if (this.#touching) await this.touch('touchCancel');
    await this.setTouchScreen(false);
    if (Object.keys(this.#media).length) {
      this.#media = {};
      await this.emulateMedia({});
    }
    await super.reset();
  }
}
