import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('ja', {
  back: '戻る',
  close: '閉じる',
  filter: '絞り込み',
  noResults: '該当する結果はありません',
  results: plural('ja', { other: '#件の結果' }),
  checkboxRequired: '続行するには、このチェックボックスをオンにしてください。',
  groupRequired: '続行するには、1つ以上選択してください。',
  groupMin: plural('ja', { other: '続行するには、#個以上選択してください。' }),
  groupMax: plural('ja', { other: '選択できるのは#個までです。' }),
  more: 'その他',
  loading: '読み込み中…',
  loadError: '読み込めませんでした。再試行',
});
