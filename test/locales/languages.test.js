import { expect, fixture } from '@open-wc/testing';
import { pageLocales } from '../../src/dom/locales.ts';
import { addLocale, configure } from '../../src/index.ts';
import '../../src/locales/de.ts';
import '../../src/locales/he.ts';
import '../../src/locales/pl.ts';
import '../../src/locales/pt.ts';
import '../../src/locales/zh-Hans.ts';
import '../../src/locales/zh-Hant.ts';
import { openByKey, partOf } from '../elements/menu/probes.js';
import { afterTest, captureConsole, type, until } from '../support/index.js';

const ENGLISH = 'Check this box to continue.';
const GERMAN = 'Aktivieren Sie dieses Kästchen, um fortzufahren.';
const PORTUGUESE = 'Marque esta caixa para continuar.';
const SIMPLIFIED = '请勾选此框以继续。';
const TRADITIONAL = '請勾選此方塊以繼續。';

const BOX = '<aria-checkbox required>Terms</aria-checkbox>';
const MENU = `<menu-button label="Fruit" sheet="always" transition="none">
  <menu-filter></menu-filter><menu-item>Pear</menu-item><menu-item>Peach</menu-item><menu-item>Fig</menu-item>
</menu-button>`;

const messageIn = async (lang) => (await fixture(`<p lang="${lang}">${BOX}</p>`)).firstChild.validationMessage;

/** What the browser would show. Unlike the element's own property, reading this brings nothing up to date. */
const heldMessage = (box) => box.attachInternals().validationMessage;

const fieldName = (menu) => partOf(menu.querySelector('menu-filter'), 'input').getAttribute('aria-label');
const closeName = (menu) => partOf(menu, 'close-button').getAttribute('aria-label');

async function openMenu(lang) {
  const menu = (await fixture(`<div lang="${lang}">${MENU}</div>`)).firstChild;
  await openByKey(menu);
  return menu;
}

describe('languages', () => {
  afterEach(() => {
    pageLocales().own.clear();
    pageLocales().changed();
  });

  const MESSAGES = {
    de: GERMAN,
    'DE-at': GERMAN,
    de_DE: GERMAN,
    'de-CH-1996': GERMAN,
    'de-u-co-phonebk': GERMAN,
    'de-!': GERMAN,
    'pt-BR': PORTUGUESE,
    iw: 'יש לסמן את התיבה הזו כדי להמשיך.',
    zh: SIMPLIFIED,
    'zh-CN': SIMPLIFIED,
    'zh-SG': SIMPLIFIED,
    'zh-Hans-HK': SIMPLIFIED,
    'zh-TW': TRADITIONAL,
    'zh-hk': TRADITIONAL,
    'zh-MO': TRADITIONAL,
    'zh-Hant-CN': TRADITIONAL,
    fi: ENGLISH,
    '': ENGLISH,
    'not a tag': ENGLISH,
    constructor: ENGLISH,
  };
  it('finds the locale for a tag, or else stays English', async () => {
    const found = {};
    for (const lang of Object.keys(MESSAGES)) found[lang] = await messageIn(lang);
    expect(found).to.deep.equal(MESSAGES);
  });

  it('takes the nearest lang, through shadow roots, and follows it', async () => {
    const outer = await fixture(`<div lang="de"><p></p><p lang="en">${BOX}</p></div>`);
    const root = outer.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<span>${BOX}</span>`;
    const box = root.querySelector('aria-checkbox');
    expect([box, outer.querySelector('aria-checkbox')].map(heldMessage)).to.deep.equal([GERMAN, ENGLISH]);
    outer.lang = 'pt';
    await until(() => heldMessage(box) === PORTUGUESE);
    root.firstChild.lang = 'zh';
    await until(() => heldMessage(box) === SIMPLIFIED);
  });

  it('words a sheet and a filter, with plurals', async () => {
    const menu = await openMenu('pl');
    const filter = menu.querySelector('menu-filter');
    const status = () => filter.shadowRoot.querySelector('[role=status]').textContent;
    expect([closeName(menu), fieldName(menu)]).to.deep.equal(['Zamknij', 'Filtruj']);
    filter.focus();
    for (const [keys, said] of Object.entries({ pea: '2 wyniki', r: '1 wynik', x: 'Brak wyników' })) {
      await type(keys);
      await until(() => status() === said);
    }
  });

  it('changes an open menu when lang changes', async () => {
    const menu = await openMenu('en');
    menu.lang = 'de';
    await until(() => closeName(menu) === 'Schließen' && fieldName(menu) === 'Filtern');
  });

  it('changes what is on the page when its locale comes late', async () => {
    const box = (await fixture(`<p lang="fr">${BOX}</p>`)).firstChild;
    const menu = await openMenu('fr');
    expect([heldMessage(box), closeName(menu)]).to.deep.equal([ENGLISH, 'Close']);
    await import('../../src/locales/fr.ts');
    await until(() => closeName(menu) === 'Fermer' && fieldName(menu) === 'Filtrer');
    expect(heldMessage(box)).to.equal('Cochez cette case pour continuer.');
  });

  it('lets configure win, word by word', async () => {
    configure({ strings: { close: 'Done' } });
    afterTest(() => configure({ strings: null }));
    const menu = await openMenu('de');
    expect([closeName(menu), fieldName(menu)]).to.deep.equal(['Done', 'Filtern']);
  });

  describe('addLocale', () => {
    it('takes what is left out from a shorter tag, and then from English', async () => {
      addLocale('de-CH', { close: 'Schliessen' });
      addLocale('fi', { close: 'Sulje' });
      const swiss = await openMenu('de-Latn-CH');
      expect([closeName(swiss), fieldName(swiss)]).to.deep.equal(['Schliessen', 'Filtern']);
      swiss.lang = 'fi-FI';
      await until(() => closeName(swiss) === 'Sulje' && fieldName(swiss) === 'Filter');
    });

    it('wins over a locale of ours that loads later, until the word is taken back', async () => {
      addLocale('nl', { checkboxRequired: 'Aanvinken!' });
      addLocale('NL', { close: 'Dicht' });
      await import('../../src/locales/nl.ts');
      expect(await messageIn('nl')).to.equal('Aanvinken!');
      addLocale('nl', { checkboxRequired: null });
      expect(await messageIn('nl')).to.equal('Vink dit vakje aan om door te gaan.');
    });

    it("keeps a region's words from another script, and takes private tags", async () => {
      addLocale('zh-HK', { checkboxRequired: '請剔選' });
      addLocale('x-pirate', { checkboxRequired: 'Arr' });
      const found = [];
      for (const lang of ['zh-Hant-HK', 'zh-Hans-HK', 'x-pirate']) found.push(await messageIn(lang));
      expect(found).to.deep.equal(['請剔選', SIMPLIFIED, 'Arr']);
    });

    it('warns of a bad tag or word, and applies the rest', async () => {
      const { warnings } = captureConsole();
      addLocale('Swiss German', {});
      addLocale(undefined, {});
      addLocale('fi');
      addLocale('fi', { results: 'tulosta', bakc: 'Takaisin', checkboxRequired: 'Valitse' });
      expect(warnings.map((warning) => warning.replace(/ Use .*/, ''))).to.deep.equal([
        'addLocale(): "Swiss German" is no language tag.',
        'addLocale(): undefined is no language tag.',
        'addLocale(): the words cannot be undefined.',
        'addLocale(): strings.results cannot be "tulosta".',
        'addLocale(): strings.bakc is no setting.',
      ]);
      expect(await messageIn('fi')).to.equal('Valitse');
    });
  });
});
