export const SHEET_MODES = ['never', 'phone', 'always'] as const;
export const SHEET_POSITIONS = ['bottom', 'top', 'left', 'right', 'start', 'end'] as const;
export const SHEET_SIZES = ['touch', 'half', 'full'] as const;

export type SheetMode = (typeof SHEET_MODES)[number];
export type SheetPosition = (typeof SHEET_POSITIONS)[number];
export type SheetSize = (typeof SHEET_SIZES)[number];

/** The least width of each app size above phone, in px. */
export interface Breakpoints {
  tablet: number;
  desktop: number;
  largeDesktop: number;
}

/** Every word that the elements show or announce by themselves. */
export interface Strings {
  /** Leaves a submenu in a sheet. */
  back: string;
  /** Closes a sheet. */
  close: string;
  /** Names a `<menu-filter>` that has no `label`. */
  filter: string;
  /** Shown when a filter matches nothing. */
  noResults: string;
  /** Announced when a filter matches something. */
  results: (count: number) => string;
  /** The validation message of a required checkbox. */
  checkboxRequired: string;
  /** The validation message of a required group. */
  groupRequired: string;
}

/** What `configure` was given. Each default stands beside its reader, so that a bundle holds only those it needs. */
export interface Settings {
  /** When menus show as sheets. */
  sheet?: SheetMode;
  /** The edge that sheets slide from. */
  sheetPosition?: SheetPosition;
  /** How much of the screen sheets cover. */
  sheetSize?: SheetSize;
  /** How long the pointer rests before a tooltip or hover card shows, in ms. */
  hoverDelay?: number;
  breakpoints?: Partial<Breakpoints>;
  strings?: Partial<Strings>;
}

export const settings: Settings = {};

/** Called after each `configure`. */
export const settingsListeners = new Set<() => void>();
