import { findFirefox } from './find.js';
import { PuppeteerDriver } from './puppeteer-driver.js';

const FINE_POINTER_WITH_HOVER = 6;

const PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'general.smoothScroll': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'ui.allPointerCapabilities': FINE_POINTER_WITH_HOVER,
  'ui.primaryPointerCapabilities': FINE_POINTER_WITH_HOVER,
};

/** Firefox, over WebDriver BiDi. */
export class FirefoxDriver extends PuppeteerDriver {
  open() {
    return this.launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox: PREFERENCES });
  }

  setViewport(size) {
    return this.page.setViewport(size);
  }

  async reset() {
    await super.reset();
    if (await this.evaluate('document.hasFocus()')) return;
    // Tabbing off the page leaves focus in the toolbar, and only a change of tab brings it back.
    await (await this.browser.newPage()).close();
    await this.page.bringToFront();
  }

  /** BiDi can only search by role and name, so this confirms what is expected, or says that it differs. */
  async accessibility(expression, expected = {}) {
    const handle = await this.page.evaluateHandle(expression);
    const { sharedId } = handle.remoteValue();
    const found = {};
    for (const key of ['role', 'name'].filter((key) => expected[key])) {
      const locator = { type: 'accessibility', value: { [key]: expected[key] } };
      const nodes = await this.page.mainFrame().browsingContext.locateNodes(locator, [{ sharedId }]);
      found[key] = nodes.some((node) => node.sharedId === sharedId) ? expected[key] : `(another ${key})`;
    }
    await handle.dispose();
    return found;
  }
}
