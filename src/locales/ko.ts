import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('ko', {
  back: '뒤로',
  close: '닫기',
  filter: '필터',
  noResults: '결과 없음',
  results: plural('ko', { other: '결과 #개' }),
  checkboxRequired: '계속하려면 이 체크박스를 선택하세요.',
  groupRequired: '계속하려면 하나 이상 선택하세요.',
  groupMin: plural('ko', { other: '계속하려면 #개 이상 선택하세요.' }),
  groupMax: plural('ko', { other: '최대 #개까지 선택하세요.' }),
  more: '더보기',
  loading: '불러오는 중…',
  loadError: '불러오지 못했습니다. 다시 시도',
});
