import { settings, type Strings } from '../core/config.js';

/** The words that replace the built-in English ones for an element. Each English word stands beside its reader. */
export const stringsFor = (_element: Element): Partial<Strings> => settings.strings ?? {};
