import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('zh-Hans', {
  back: '返回',
  close: '关闭',
  filter: '筛选',
  noResults: '没有结果',
  results: plural('zh-Hans', { other: '# 个结果' }),
  checkboxRequired: '请勾选此框以继续。',
  groupRequired: '请至少勾选一项以继续。',
  groupMin: plural('zh-Hans', { other: '请至少勾选 # 项以继续。' }),
  groupMax: plural('zh-Hans', { other: '最多只能勾选 # 项。' }),
  more: '更多',
  loading: '正在加载…',
  loadError: '加载失败。重试',
});
