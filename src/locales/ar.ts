import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('ar', {
  back: 'رجوع',
  close: 'إغلاق',
  filter: 'تصفية',
  noResults: 'لا توجد نتائج',
  results: plural('ar', {
    zero: 'لا توجد نتائج',
    one: 'نتيجة واحدة',
    two: 'نتيجتان',
    few: '# نتائج',
    many: '# نتيجة',
    other: '# نتيجة',
  }),
  checkboxRequired: 'حدّد هذا المربع للمتابعة.',
  groupRequired: 'حدّد مربعًا واحدًا على الأقل للمتابعة.',
  groupMin: plural('ar', {
    one: 'حدّد مربعًا واحدًا على الأقل للمتابعة.',
    two: 'حدّد مربعين على الأقل للمتابعة.',
    few: 'حدّد # مربعات على الأقل للمتابعة.',
    many: 'حدّد # مربعًا على الأقل للمتابعة.',
    other: 'حدّد # مربع على الأقل للمتابعة.',
  }),
  groupMax: plural('ar', {
    zero: 'لا تحدّد أي مربع.',
    one: 'حدّد مربعًا واحدًا على الأكثر.',
    two: 'حدّد مربعين على الأكثر.',
    few: 'حدّد # مربعات على الأكثر.',
    many: 'حدّد # مربعًا على الأكثر.',
    other: 'حدّد # مربع على الأكثر.',
  }),
  more: 'المزيد',
  loading: 'جارٍ التحميل…',
  loadError: 'تعذّر التحميل. أعد المحاولة',
});
