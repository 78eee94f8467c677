import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('nl', {
  back: 'Terug',
  close: 'Sluiten',
  filter: 'Filteren',
  noResults: 'Geen resultaten',
  results: plural('nl', { one: '# resultaat', other: '# resultaten' }),
  checkboxRequired: 'Vink dit vakje aan om door te gaan.',
  groupRequired: 'Vink minstens één vakje aan om door te gaan.',
  groupMin: plural('nl', {
    one: 'Vink minstens één vakje aan om door te gaan.',
    other: 'Vink minstens # vakjes aan om door te gaan.',
  }),
  groupMax: plural('nl', { one: 'Vink hoogstens één vakje aan.', other: 'Vink hoogstens # vakjes aan.' }),
  more: 'Meer',
  loading: 'Laden…',
  loadError: 'Laden is mislukt. Opnieuw proberen',
});
