import { Idiomorph } from 'idiomorph/dist/idiomorph.esm.js';
import morphdom from 'morphdom/dist/morphdom-esm.js';

/** The libraries that servers' pages are morphed with. Each makes an element's children match some markup. */
export const MORPHERS = {
  Idiomorph: (element, markup) => void Idiomorph.morph(element, markup, { morphStyle: 'innerHTML' }),
  morphdom(element, markup) {
    const target = Object.assign(document.createElement('template'), { innerHTML: `<div>${markup}</div>` });
    morphdom(element, target.content.firstChild, { childrenOnly: true });
  },
};
