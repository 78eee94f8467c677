import { appFolder, describeInChromium } from './support/page.js';
import { testBindings } from './support/settings-page.js';

describeInChromium('Preact', appFolder('preact/dist'), (page) => testBindings(page, 'index.html'));
