import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('de', {
  back: 'Zurück',
  close: 'Schließen',
  filter: 'Filtern',
  noResults: 'Keine Ergebnisse',
  results: plural('de', { one: '# Ergebnis', other: '# Ergebnisse' }),
  checkboxRequired: 'Aktivieren Sie dieses Kästchen, um fortzufahren.',
  groupRequired: 'Aktivieren Sie mindestens ein Kästchen, um fortzufahren.',
  groupMin: plural('de', {
    one: 'Aktivieren Sie mindestens ein Kästchen, um fortzufahren.',
    other: 'Aktivieren Sie mindestens # Kästchen, um fortzufahren.',
  }),
  groupMax: plural('de', {
    one: 'Aktivieren Sie höchstens ein Kästchen.',
    other: 'Aktivieren Sie höchstens # Kästchen.',
  }),
  more: 'Mehr',
  loading: 'Wird geladen…',
  loadError: 'Laden fehlgeschlagen. Erneut versuchen',
});
