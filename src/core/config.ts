export const SHEET_MODES = ['never', 'phone', 'always'] as const;
export const SHEET_POSITIONS = ['bottom', 'top', 'left', 'right', 'start', 'end'] as const;
export const SHEET_SIZES = ['touch', 'half', 'full'] as const;

/** When a menu shows as a sheet. */
export type SheetMode = (typeof SHEET_MODES)[number];
/** The edge that a sheet slides from. */
export type SheetPosition = (typeof SHEET_POSITIONS)[number];
/** How much of the screen a sheet covers. */
export type SheetSize = (typeof SHEET_SIZES)[number];

/** The least width of each app size above phone, in px. */
export interface Breakpoints {
  /** By default, 768. */
  tablet: number;
  /** By default, 1025. */
  desktop: number;
  /** By default, 1280. */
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
  /** The validation message of a group with fewer checked than its `min`. */
  groupMin?: (count: number) => string;
  /** The validation message of a group with more checked than its `max`. */
  groupMax?: (count: number) => string;
  /** Names the menu that holds what does not fit in a bar. */
  more?: string;
  /** Shown while a menu waits for its first entries. */
  loading?: string;
  /** The item that tries again when entries could not be loaded. */
  loadError?: string;
}

/** The page-wide defaults that `configure` takes. */
export interface Settings {
  /** When menus show as sheets. By default, `never`. */
  sheet?: SheetMode;
  /** The edge that sheets slide from. By default, `bottom`. */
  sheetPosition?: SheetPosition;
  /** How much of the screen sheets cover. By default, `touch`. */
  sheetSize?: SheetSize;
  /** Gives the header of each sheet that has none of its own: text, a node or a Lit template. By default, its name. */
  sheetHeader?: (menu: HTMLElement) => unknown;
  /** Gives the footer of each sheet that has none of its own: text, a node or a Lit template. */
  sheetFooter?: (menu: HTMLElement) => unknown;
  /** How long the pointer rests before a tooltip or hover card shows, in ms. By default, 1000. */
  hoverDelay?: number;
  /** How long hover mode outlasts the last tooltip or hover card, in ms. By default, 1000. */
  hoverResetAfter?: number;
  /** Where the app sizes begin. They must rise from `tablet` to `desktop` to `largeDesktop`. */
  breakpoints?: Partial<Breakpoints>;
  /** Replaces the built-in words, in every language. */
  strings?: Partial<Strings>;
}

/** What `configure` was given. Each default stands beside its reader, so that a bundle holds only those it needs. */
export const settings: Settings = {};

/** Called after each `configure`. */
export const settingsListeners = new Set<() => void>();
