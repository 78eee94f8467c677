import { findChromium, findFirefox } from '../../scripts/browsers/find.js';

/** Puppeteer's options for each browser that Orca supports. Neither can look up a host, so they stay on loopback. */
export const BROWSERS = {
  firefox: async () => ({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.trr.mode': 5,
      // Puppeteer's test mode fakes the window's focus, and Orca follows the real one.
      'focusmanager.testmode': false,
    },
  }),
  chromium: async () => ({
    ...(await findChromium()),
    args: [
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    ],
  }),
};
