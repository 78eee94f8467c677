import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('he', {
  back: 'חזרה',
  close: 'סגירה',
  filter: 'סינון',
  noResults: 'אין תוצאות',
  results: plural('he', { one: 'תוצאה אחת', two: 'שתי תוצאות', other: '# תוצאות' }),
  checkboxRequired: 'יש לסמן את התיבה הזו כדי להמשיך.',
  groupRequired: 'יש לסמן לפחות תיבה אחת כדי להמשיך.',
  groupMin: plural('he', {
    one: 'יש לסמן לפחות תיבה אחת כדי להמשיך.',
    two: 'יש לסמן לפחות שתי תיבות כדי להמשיך.',
    other: 'יש לסמן לפחות # תיבות כדי להמשיך.',
  }),
  groupMax: plural('he', {
    one: 'אפשר לסמן תיבה אחת לכל היותר.',
    two: 'אפשר לסמן שתי תיבות לכל היותר.',
    other: 'אפשר לסמן # תיבות לכל היותר.',
  }),
  more: 'עוד',
  loading: 'בטעינה…',
  loadError: 'הטעינה נכשלה. ניסיון נוסף',
});
