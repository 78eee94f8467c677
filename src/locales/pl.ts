import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('pl', {
  back: 'Wstecz',
  close: 'Zamknij',
  filter: 'Filtruj',
  noResults: 'Brak wyników',
  results: plural('pl', { one: '# wynik', few: '# wyniki', many: '# wyników', other: '# wyniku' }),
  checkboxRequired: 'Zaznacz to pole, aby kontynuować.',
  groupRequired: 'Zaznacz co najmniej jedno pole, aby kontynuować.',
  groupMin: plural('pl', {
    one: 'Zaznacz co najmniej jedno pole, aby kontynuować.',
    many: 'Zaznacz co najmniej # pól, aby kontynuować.',
    other: 'Zaznacz co najmniej # pola, aby kontynuować.',
  }),
  groupMax: plural('pl', {
    one: 'Zaznacz najwyżej jedno pole.',
    many: 'Zaznacz najwyżej # pól.',
    other: 'Zaznacz najwyżej # pola.',
  }),
  more: 'Więcej',
  loading: 'Wczytywanie…',
  loadError: 'Nie udało się wczytać. Spróbuj ponownie',
});
