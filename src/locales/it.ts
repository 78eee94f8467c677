import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('it', {
  back: 'Indietro',
  close: 'Chiudi',
  filter: 'Filtra',
  noResults: 'Nessun risultato',
  results: plural('it', { one: '# risultato', many: '# di risultati', other: '# risultati' }),
  checkboxRequired: 'Seleziona questa casella per continuare.',
  groupRequired: 'Seleziona almeno una casella per continuare.',
  groupMin: plural('it', {
    one: 'Seleziona almeno una casella per continuare.',
    other: 'Seleziona almeno # caselle per continuare.',
  }),
  groupMax: plural('it', { one: 'Seleziona al massimo una casella.', other: 'Seleziona al massimo # caselle.' }),
  more: 'Altro',
  loading: 'Caricamento…',
  loadError: 'Caricamento non riuscito. Riprova',
});
