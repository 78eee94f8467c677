import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('fr', {
  back: 'Retour',
  close: 'Fermer',
  filter: 'Filtrer',
  noResults: 'Aucun résultat',
  results: plural('fr', { one: '# résultat', many: '# de résultats', other: '# résultats' }),
  checkboxRequired: 'Cochez cette case pour continuer.',
  groupRequired: 'Cochez au moins une case pour continuer.',
  groupMin: plural('fr', {
    one: 'Cochez au moins # case pour continuer.',
    other: 'Cochez au moins # cases pour continuer.',
  }),
  groupMax: plural('fr', { one: 'Cochez au maximum # case.', other: 'Cochez au maximum # cases.' }),
  more: 'Plus',
  loading: 'Chargement…',
  loadError: 'Échec du chargement. Réessayer',
});
