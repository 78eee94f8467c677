import { expect, fixture } from '@open-wc/testing';
import '../../../src/define/aria-checkbox.ts';
import '../../../src/define/checkbox-group.ts';
import { mountFrame } from '../../robustness/frames.js';
import { afterTest, click, focused, frames, press, recordEvents } from '../../support/index.js';
import { dataOf, members, mountForm, shown, userValidity } from './helpers.js';

describe('a checkbox inside another control', () => {
  const AROUND = {
    'a link': '<a href="#went">BOX Row</a>',
    'a summary': '<details><summary>BOX Title</summary>Body</details>',
    'a submit button': '<button value="outer">BOX Send</button>',
    'a reset button': '<button type="reset">BOX Reset</button>',
    'the label of another control': '<label><input type="checkbox" name="other"> BOX Other</label>',
    'a row': '<table><tr><td>BOX</td></tr></table>',
  };

  for (const [name, markup] of Object.entries(AROUND)) {
    it(`toggles by pointer, Space and script, and leaves ${name} alone`, async () => {
      afterTest(() => history.replaceState(null, '', location.href.replace('#went', '')));
      const { form, submits, a } = await mountForm(markup.replace('BOX', members('a')));
      const clicks = recordEvents(form, 'click', (event) => event.target === a && !event.defaultPrevented);
      const changes = recordEvents(form, 'change', () => a.checked);
      await click(a);
      a.focus();
      await press('Space');
      a.click();
      await frames();
      expect([clicks, changes, a.checked]).to.deep.equal([[true, true, true], [true, false, true], true]);
      expect([location.hash, form.querySelector('[open]'), submits, dataOf(form)]).to.deep.equal(['', null, [], '']);
    });
  }

  it('keeps Enter from a summary', async () => {
    const details = await fixture(`<details><summary>${members('a')}</summary>Body</details>`);
    details.querySelector('aria-checkbox').focus();
    await press('Enter');
    expect(details.open).to.equal(false);
  });

  it('keeps a click from a summary while its group is disabled', async () => {
    const { form, a } = await mountForm(
      `<details><summary><checkbox-group disabled>${members('a')}</checkbox-group></summary>Body</details>`,
    );
    await click(a);
    expect([a.checked, form.firstElementChild.open]).to.deep.equal([false, false]);
  });
});

describe('as a native control does', () => {
  it('a cancelled click puts back what its listener made mixed', async () => {
    const { a } = await mountForm(members('a'));
    a.addEventListener('click', (event) => {
      a.indeterminate = true;
      event.preventDefault();
    });
    await click(a);
    expect([a.checked, a.indeterminate]).to.deep.equal([false, false]);
  });

  it('a group passes focus to its first member that can take it, unless it has a tabindex', async () => {
    const { group, c } = await mountForm(`<checkbox-group>${members('a.disabled b.hidden c d')}</checkbox-group>`);
    group.focus();
    expect(focused()).to.equal(c);
    group.tabIndex = -1;
    group.focus();
    expect(focused()).to.equal(group);
  });

  it('a checked box or switch prints, with its colours and with a mark that is no gradient', async () => {
    const { a, b } = await mountForm(members('a.checked b.checked.switch'));
    const rules = a.shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
    const { media } = rules.find((rule) => rule.media?.mediaText.includes('print'));
    media.appendMedium('screen');
    afterTest(() => media.deleteMedium('screen'));
    const box = a.shadowRoot.querySelector('[part=box]');
    expect([getComputedStyle(box).backgroundImage, getComputedStyle(box, '::after').borderRightWidth]).to.deep.equal([
      'none',
      '2px',
    ]);
    for (const { shadowRoot } of [a, b]) {
      const style = getComputedStyle(shadowRoot.querySelector('[part=box], [part=track]'));
      expect(style.printColorAdjust ?? style.webkitPrintColorAdjust).to.equal('exact');
    }
  });
});

describe('checkboxes that are moved to another document', () => {
  it('work there, with their form and their labels', async () => {
    const { form, submits, group, all, a, b } = await mountForm(`<checkbox-group name="g" min="3">
      <aria-checkbox id="all" select-all>All</aria-checkbox>${members('a')}<aria-checkbox id="b" value="b"></aria-checkbox>
      </checkbox-group><button>Send</button>`);
    const { contentDocument: page } = await mountFrame({ content: '<label id="text" for="b">Bee</label>' });
    page.body.append(form);
    await frames();
    const seen = [];
    page.addEventListener('click', () => seen.push(a.checked), { capture: true, once: true });
    await click(a);
    expect([seen, shown(all), b.getAttribute('aria-labelledby')]).to.deep.equal([[true], 'mixed', 'text']);
    await click(page.querySelector('label'));
    expect([dataOf(form), shown(all)]).to.deep.equal(['g=a&g=b', 'true']);
    form.reset();
    await click(form.lastElementChild);
    expect([dataOf(form), userValidity(group), submits]).to.deep.equal(['', 'invalid', []]);
    expect(a.getBoundingClientRect().height).to.be.at.least(23.95);
  });
});
