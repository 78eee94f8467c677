import puppeteer from 'puppeteer-core';
import { Driver } from './driver.js';

/** What Chromium and Firefox have in common. */
export class PuppeteerDriver extends Driver {
  async launch(options) {
    this.browser = await puppeteer.launch({ headless: true, defaultViewport: null, ...options });
    this.page = await this.browser.newPage();
  }

  async close() {
    await this.browser?.close();
  }

  async goto(url) {
    await this.page.goto(url);
  }

  url() {
    return this.page.url();
  }

  evaluate(expression) {
    return this.page.evaluate(expression);
  }

  screenshot() {
    return this.page.screenshot();
  }

  sendKey(direction, key) {
    return this.page.keyboard[direction](key);
  }

  sendButton(direction, button, clickCount) {
    return this.page.mouse[direction]({ button, clickCount });
  }

  sendMove({ x, y }) {
    return this.page.mouse.move(x, y);
  }

  wheel(deltas) {
    return this.page.mouse.wheel(deltas);
  }
}
