import { $, appFolder, describeInChromium } from './support/page.js';
import { testBindings, testsOn } from './support/settings-page.js';

describeInChromium('Solid', appFolder('solid/dist'), (page) => {
  testBindings(page, 'index.html');

  testsOn(page, 'index.html')('binds a flag under each name that the types allow', async () => {
    const flags = `['readOnly', 'defaultChecked', 'restoreMixed'].map((name) => ${$('#frozen')}[name])`;
    await page.expect(flags, [true, false, false]);
    await page.click('#info');
    await page.expect(flags, [true, true, true]);
  });
});
