const keyName = (key) => (key === 'Space' ? ' ' : key);

/**
 * One page in a real browser, worked with real input. Each engine supplies `open`, `close`, `goto`, `url`, `evaluate`,
 * `screenshot`, `setViewport`, `sendKey`, `sendButton`, `sendMove`, `wheel` and `accessibility`. A method that is
 * about an element takes a script expression that gives it.
 */
export class Driver {
  #viewport;
  #keys = new Set();
  #buttons = new Set();
  pointer = { x: 0, y: 0 };

  constructor(viewport) {
    this.#viewport = viewport;
  }

  async keyDown(key) {
    await this.sendKey('down', keyName(key));
    this.#keys.add(key);
  }

  async keyUp(key) {
    this.#keys.delete(key);
    await this.sendKey('up', keyName(key));
  }

  async #holding(keys, action) {
    for (const key of keys) await this.keyDown(key);
    await action?.();
    for (const key of keys.toReversed()) await this.keyUp(key);
  }

  /** Presses keys or chords, such as "Shift+Tab", one after another. */
  async press(...chords) {
    for (const chord of chords) await this.#holding(chord.split(/\+(?=.)/));
  }

  async moveMouse({ x, y }, steps = 1) {
    const from = this.pointer;
    for (let step = 1; step <= steps; step++) {
      const along = (start, end) => Math.round(start + ((end - start) * step) / steps);
      const point = { x: along(from.x, x), y: along(from.y, y) };
      await this.sendMove(point);
      this.pointer = point;
    }
  }

  async mouseDown(button = 'left', count = 1) {
    await this.sendButton('down', button, count);
    this.#buttons.add(button);
  }

  async mouseUp(button = 'left', count = 1) {
    this.#buttons.delete(button);
    await this.sendButton('up', button, count);
  }

  async click(point, { button = 'left', modifiers = [], count = 1 } = {}) {
    await this.moveMouse(point);
    await this.#holding(modifiers, async () => {
      for (let click = 1; click <= count; click++) {
        await this.mouseDown(button, click);
        await this.mouseUp(button, click);
      }
    });
  }

  /** Lets go of everything, parks the pointer in the top left corner and restores the viewport. */
  async reset() {
    for (const key of this.#keys) await this.keyUp(key);
    for (const button of this.#buttons) await this.mouseUp(button);
    if (this.pointer.x || this.pointer.y) await this.moveMouse({ x: 0, y: 0 });
    const { width, height } = this.#viewport;
    if (await this.evaluate(`innerWidth !== ${width} || innerHeight !== ${height}`)) {
      await this.setViewport(this.#viewport);
    }
  }
}
