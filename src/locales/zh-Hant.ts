import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('zh-Hant', {
  back: '返回',
  close: '關閉',
  filter: '篩選',
  noResults: '沒有結果',
  results: plural('zh-Hant', { other: '# 個結果' }),
  checkboxRequired: '請勾選此方塊以繼續。',
  groupRequired: '請至少勾選一項以繼續。',
  groupMin: plural('zh-Hant', { other: '請至少勾選 # 項以繼續。' }),
  groupMax: plural('zh-Hant', { other: '最多只能勾選 # 項。' }),
  more: '更多',
  loading: '載入中…',
  loadError: '無法載入。再試一次',
});
