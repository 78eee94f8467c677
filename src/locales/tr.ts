import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('tr', {
  back: 'Geri',
  close: 'Kapat',
  filter: 'Filtrele',
  noResults: 'Sonuç yok',
  results: plural('tr', { other: '# sonuç' }),
  checkboxRequired: 'Devam etmek için bu kutuyu işaretleyin.',
  groupRequired: 'Devam etmek için en az bir kutu işaretleyin.',
  groupMin: plural('tr', { other: 'Devam etmek için en az # kutu işaretleyin.' }),
  groupMax: plural('tr', { other: 'En fazla # kutu işaretleyin.' }),
  more: 'Daha fazla',
  loading: 'Yükleniyor…',
  loadError: 'Yüklenemedi. Tekrar deneyin',
});
