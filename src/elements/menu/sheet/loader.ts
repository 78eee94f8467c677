import type { SheetPresenter } from './sheet.js';

let loaded: typeof SheetPresenter | undefined;

/** Makes sheets available at once, for a bundle that holds them anyway. */
export function provideSheet(sheet: typeof SheetPresenter): void {
  loaded = sheet;
}

/** The class of sheets. Most menus never are one, so it may have to be fetched first: then `onLoad` is called. */
export function sheetClass(onLoad?: () => void): typeof SheetPresenter | undefined {
  // If that fails, menus go on as popups.
  if (!loaded)
    void import('./sheet.js').then((module) => provideSheet(module.SheetPresenter)).then(onLoad, console.error);
  return loaded;
}
