import { settings, type Settings } from '../../../core/config.js';

const BUILT_IN = { sheet: 'never', sheetPosition: 'bottom', sheetSize: 'touch' } as const;

export type SheetSetting = keyof typeof BUILT_IN;
export type SheetSettings = Required<Pick<Settings, SheetSetting>>;

let findHolder: ((element: Element) => SheetSettings | undefined) | undefined;

/** Until this is called, the page has no `<menu-defaults>`, and its menus are spared the search for one. */
export function provideDefaults(find: typeof findHolder): void {
  findHolder = find;
}

/** What an element's surroundings give for a sheet setting: the nearest `<menu-defaults>`, else the page, else we. */
export const sheetDefault = <Name extends SheetSetting>(element: Element, name: Name): SheetSettings[Name] =>
  (findHolder?.(element)?.[name] ?? settings[name] ?? BUILT_IN[name]) as SheetSettings[Name];
