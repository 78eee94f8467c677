import { provideShortcuts } from '../elements/menu/shortcuts/loader.js';
import { bindShortcuts } from '../elements/menu/shortcuts/shortcuts.js';

// No tag: this bundles shortcuts with the page. Without it, the first item that has one fetches them.
provideShortcuts(bindShortcuts);
