import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../lib/loopback.js';
import { Driver } from './driver.js';
import { findWebKitDriver, findXvfb } from './find.js';

/** WebDriver's code points for named keys. */
const KEYS = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Insert: 0xe016,
  Delete: 0xe017,
  Meta: 0xe03d,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0xe031 + index])),
};

async function retry(action, attempts = 200) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await action();
    } catch (error) {
      if (attempt === attempts) throw error;
      await sleep(50);
    }
  }
}

/** WebKitGTK, over W3C WebDriver. It has no headless mode, so it gets a virtual display where there is no real one. */
export class WebKitDriver extends Driver {
  #children = [];
  #server;
  #session = '';
  #wheeled = { deltaX: 0, deltaY: 0 };

  async open() {
    const program = findWebKitDriver();
    const env = { ...process.env };
    if (!env.DISPLAY && !env.WAYLAND_DISPLAY) env.DISPLAY = await this.#startDisplay();
    const port = await freePort();
    this.#spawn(program, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
    this.#server = `http://127.0.0.1:${port}`;
    await retry(() => this.#call('GET', '/status'));
    const { sessionId } = await this.#call('POST', '/session', { capabilities: {} });
    this.#session = `/session/${sessionId}`;
  }

  async #startDisplay() {
    const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1200x24'];
    const xvfb = this.#spawn(findXvfb(), args, { stdio: ['ignore', 'pipe', 'ignore'] });
    const [number] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb.stdout, 'end')]);
    if (!number) throw new Error('Xvfb did not start.');
    return `:${String(number).trim()}`;
  }

  #spawn(program, args, options) {
    if (!this.#children.length) process.once('exit', this.#stopChildren);
    const child = spawn(program, args, options);
    this.#children.unshift(child);
    return child;
  }

  #stopChildren = () => {
    process.off('exit', this.#stopChildren);
    for (const child of this.#children.splice(0)) child.kill();
  };

  async close() {
    // A browser that has crashed has no session left to end.
    if (this.#session) await this.#call('DELETE', '').catch(() => {});
    this.#stopChildren();
  }

  async #call(method, path, body) {
    const response = await fetch(this.#server + this.#session + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }

  #act(type, action) {
    return this.#call('POST', '/actions', { actions: [{ type, id: type, actions: [action] }] });
  }

  async goto(url) {
    await this.#call('POST', '/url', { url });
  }

  url() {
    return this.#call('GET', '/url');
  }

  evaluate(expression) {
    return this.#call('POST', '/execute/sync', { script: `return (${expression})`, args: [] });
  }

  async screenshot() {
    return Buffer.from(await this.#call('GET', '/screenshot'), 'base64');
  }

  /** Only the window can be sized, so this adds the room that its toolbar takes. */
  async setViewport({ width, height }) {
    const measure = () => this.evaluate('[innerWidth, innerHeight]');
    await retry(async () => {
      const [innerWidth, innerHeight] = await measure();
      if (innerWidth === width && innerHeight === height) return;
      const outer = await this.#call('GET', '/window/rect');
      await this.#call('POST', '/window/rect', { width, height: height + outer.height - innerHeight });
      throw new Error(`WebKit's viewport stays at ${innerWidth} by ${innerHeight}, not ${width} by ${height}.`);
    }, 20);
  }

  sendKey(direction, key) {
    if (!KEYS[key] && [...key].length > 1) throw new Error(`WebDriver has no key "${key}".`);
    const value = KEYS[key] ? String.fromCodePoint(KEYS[key]) : key;
    return this.#act('key', { type: direction === 'down' ? 'keyDown' : 'keyUp', value });
  }

  sendButton(direction, button) {
    // It would stay down for good: pointerUp lifts the left button, whichever is asked for.
    if (button !== 'left') throw new Error(`WebKit's driver cannot click the ${button} button.`);
    return this.#act('pointer', { type: direction === 'down' ? 'pointerDown' : 'pointerUp', button: 0 });
  }

  sendMove(point) {
    return this.#act('pointer', { type: 'pointerMove', duration: 0, ...point });
  }

  wheel({ deltaX = 0, deltaY = 0 }) {
    // WebKit scrolls by the difference from the last action's deltas.
    this.#wheeled.deltaX += deltaX;
    this.#wheeled.deltaY += deltaY;
    return this.#act('wheel', { type: 'scroll', duration: 0, ...this.pointer, ...this.#wheeled });
  }

  async accessibility(expression) {
    const [id] = Object.values(await this.evaluate(expression));
    return {
      role: await this.#call('GET', `/element/${id}/computedrole`),
      name: (await this.#call('GET', `/element/${id}/computedlabel`)).trim(),
    };
  }
}
