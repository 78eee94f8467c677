import { DEFAULT_BREAKPOINTS } from '../core/breakpoints.js';
import {
  settings,
  settingsListeners,
  SHEET_MODES,
  SHEET_POSITIONS,
  SHEET_SIZES,
  type Settings,
  type Strings,
} from '../core/config.js';
import { describeValue } from '../core/describe-value.js';
import { normalizeKeyword, quantity } from './attributes.js';

/** How to read one setting. `read` gives `undefined` for a value that makes no sense. */
interface Rule {
  read(value: unknown): unknown;
  choices?: string;
}

const textOf = (value: unknown): string => (typeof value === 'object' ? '' : String(value));

const oneOf = (words: readonly string[]): Rule => ({
  read: (value) => words.find((word) => word === normalizeKeyword(textOf(value))),
  choices: words.join(', '),
});

function amount(unit: string): Rule {
  const { parse, choices } = quantity(unit, 0);
  return { read: (value) => parse(textOf(value)), choices };
}

const ofType = (type: string): Rule => ({
  read: (value) => (typeof value === type ? value : undefined),
  choices: `a ${type}`,
});

const STRING_RULES: Record<keyof Strings, Rule> = {
  back: ofType('string'),
  close: ofType('string'),
  filter: ofType('string'),
  noResults: ofType('string'),
  results: ofType('function'),
  checkboxRequired: ofType('string'),
  groupRequired: ofType('string'),
  groupMin: ofType('function'),
  groupMax: ofType('function'),
  more: ofType('string'),
  loading: ofType('string'),
  loadError: ofType('string'),
};

const RULES: Record<keyof Settings, Rule> = {
  sheet: oneOf(SHEET_MODES),
  sheetPosition: oneOf(SHEET_POSITIONS),
  sheetSize: oneOf(SHEET_SIZES),
  sheetHeader: ofType('function'),
  sheetFooter: ofType('function'),
  hoverDelay: amount('ms'),
  hoverResetAfter: amount('ms'),
  breakpoints: {
    read(value) {
      const rules = { tablet: amount('px'), desktop: amount('px'), largeDesktop: amount('px') };
      const merged = merge(settings.breakpoints, value, rules, 'breakpoints.');
      const { tablet, desktop, largeDesktop } = { ...DEFAULT_BREAKPOINTS, ...merged };
      return tablet <= desktop && desktop <= largeDesktop ? merged : undefined;
    },
    choices: 'an object whose tablet, desktop and largeDesktop widths rise in that order',
  },
  strings: { read: (value) => mergeStrings(settings.strings, value), choices: 'an object' },
};

const complain = (message: string): void => console.warn(`configure(): ${message}`);

function merge(
  current: object | undefined,
  given: unknown,
  rules: Record<string, Rule>,
  path = '',
  report = complain,
): object | undefined {
  if (typeof given !== 'object' || !given || Array.isArray(given)) return undefined;
  const merged: Record<string, unknown> = { ...current };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, name)) report(`${path}${name} is no setting. Use ${Object.keys(rules).join(', ')}.`);
    else if (value === undefined || value === null) delete merged[name];
    else {
      const read = rules[name].read(value);
      if (read !== undefined) merged[name] = read;
      else report(`${path}${name} cannot be ${describeValue(value)}. Use ${rules[name].choices}.`);
    }
  }
  return merged;
}

/** Adds the given words to some others, and reports those that make no sense. */
export const mergeStrings = (current: object | undefined, given: unknown, report = complain): object | undefined =>
  merge(current, given, STRING_RULES, 'strings.', report);

/**
 * Sets page-wide defaults; attributes win over them. What is left out stays as it is, and `undefined` or `null` gives
 * the built-in default back. A value that makes no sense is ignored, with a warning.
 */
export function configure(changes: { [Name in keyof Settings]?: Settings[Name] | null }): void {
  const merged: Settings | undefined = merge(settings, changes, RULES);
  if (!merged) return complain('it takes an object of settings.');
  for (const name of Object.keys(RULES) as (keyof Settings)[]) Object.assign(settings, { [name]: merged[name] });
  settingsListeners.forEach((listener) => listener());
}
