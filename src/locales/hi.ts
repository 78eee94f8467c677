import { plural } from '../core/plural.js';
import { addBuiltInLocale } from '../dom/locales.js';

addBuiltInLocale('hi', {
  back: 'वापस जाएँ',
  close: 'बंद करें',
  filter: 'फ़िल्टर करें',
  noResults: 'कोई परिणाम नहीं',
  results: plural('hi', { other: '# परिणाम' }),
  checkboxRequired: 'जारी रखने के लिए यह बॉक्स चुनें।',
  groupRequired: 'जारी रखने के लिए कम से कम एक बॉक्स चुनें।',
  groupMin: plural('hi', { other: 'जारी रखने के लिए कम से कम # बॉक्स चुनें।' }),
  groupMax: plural('hi', { other: 'अधिकतम # बॉक्स चुनें।' }),
  more: 'अधिक',
  loading: 'लोड हो रहा है…',
  loadError: 'लोड नहीं हो सका। फिर से कोशिश करें',
});
