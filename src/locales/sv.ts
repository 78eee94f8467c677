import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('sv', {
  back: 'Tillbaka',
  close: 'Stäng',
  filter: 'Filtrera',
  noResults: 'Inga träffar',
  results: plural('sv', { one: '# träff', other: '# träffar' }),
  checkboxRequired: 'Markera den här rutan för att fortsätta.',
  groupRequired: 'Markera minst en ruta för att fortsätta.',
  groupMin: plural('sv', {
    one: 'Markera minst en ruta för att fortsätta.',
    other: 'Markera minst # rutor för att fortsätta.',
  }),
  groupMax: plural('sv', { one: 'Markera högst en ruta.', other: 'Markera högst # rutor.' }),
  more: 'Mer',
  loading: 'Läser in…',
  loadError: 'Det gick inte att läsa in. Försök igen',
});
