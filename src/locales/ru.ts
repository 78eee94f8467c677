import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('ru', {
  back: 'Назад',
  close: 'Закрыть',
  filter: 'Фильтр',
  noResults: 'Ничего не найдено',
  results: plural('ru', { one: '# результат', few: '# результата', many: '# результатов', other: '# результата' }),
  checkboxRequired: 'Чтобы продолжить, установите этот флажок.',
  groupRequired: 'Чтобы продолжить, установите хотя бы один флажок.',
  groupMin: plural('ru', {
    one: 'Чтобы продолжить, установите не менее # флажка.',
    other: 'Чтобы продолжить, установите не менее # флажков.',
  }),
  groupMax: plural('ru', { one: 'Установите не более # флажка.', other: 'Установите не более # флажков.' }),
  more: 'Ещё',
  loading: 'Загрузка…',
  loadError: 'Не удалось загрузить. Повторить',
});
