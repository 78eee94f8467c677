import { provideSheet } from '../elements/menu/sheet/loader.js';
import { SheetPresenter } from '../elements/menu/sheet/sheet.js';

// No tag: this bundles sheets with the page. Without it, a menu fetches them when it first may need them.
provideSheet(SheetPresenter);
