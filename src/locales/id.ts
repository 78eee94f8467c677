import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('id', {
  back: 'Kembali',
  close: 'Tutup',
  filter: 'Saring',
  noResults: 'Tidak ada hasil',
  results: plural('id', { other: '# hasil' }),
  checkboxRequired: 'Centang kotak ini untuk melanjutkan.',
  groupRequired: 'Centang setidaknya satu kotak untuk melanjutkan.',
  groupMin: plural('id', { other: 'Centang setidaknya # kotak untuk melanjutkan.' }),
  groupMax: plural('id', { other: 'Centang paling banyak # kotak.' }),
  more: 'Lainnya',
  loading: 'Memuat…',
  loadError: 'Gagal memuat. Coba lagi',
});
