import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { run } from '../../scripts/lib/run.js';
import { $, appFolder, describeApp, each, FOCUSED_TEXT, shows } from './support/page.js';

const read = (path) => readFileSync(appFolder('lit-ssr', path), 'utf8');
const inside = (selector, part) => `${$(selector)}.shadowRoot.querySelector('[part=${part}]')`;
const isFilled = (name) =>
  `getComputedStyle(${inside(`:is([value="${name}"], [id="${name}"])`, 'box')}).backgroundColor !== 'rgba(0, 0, 0, 0)'`;

it('every element gets a declarative shadow root with its styles', () => {
  const { modules } = JSON.parse(read('node_modules/roving-elements/custom-elements.json'));
  const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
  const hasRoot = (tag) => RegExp(`<${tag}(\\s[^>]*)?><template [^>]*shadowrootmode="open"[^>]*><style>`);
  const markup = read('dist/server.html');
  assert.ok(tags.length > 20);
  assert.deepEqual(
    tags.filter((tag) => !hasRoot(tag).test(markup)),
    [],
  );
});

it("one tag's entry point is enough", () => {
  const script = `
    import 'roving-elements/menu-button.js';
    import { html, render } from '@lit-labs/ssr';
    console.log([...render(html\`<menu-button label="Format"></menu-button>\`)].join(''));`;
  const options = { cwd: appFolder('lit-ssr'), stdio: 'pipe' };
  assert.match(run(process.execPath, ['--input-type=module', '--eval', script], options), /<button part="button"/);
});

it('every property can be bound', () => {
  const script = `
    import 'roving-elements';
    import { render } from '@lit-labs/ssr';
    import { html, unsafeStatic } from 'lit/static-html.js';
    const SAMPLES = [[/^boolean/, true], [/\\[\\]/, ['a']], [/^number/, 2], [/^string|Target/, 'body'], [/=>|Render|Target/, () => {}]];
    for (const [tag, name, type] of JSON.parse(process.argv[1])) {
      for (const value of [null, ...SAMPLES.filter(([pattern]) => pattern.test(type)).map(([, sample]) => sample)]) {
        try {
          [...render(html\`<\${unsafeStatic(tag)} .\${unsafeStatic(name)}=\${value}></\${unsafeStatic(tag)}>\`)];
        } catch (error) {
          console.log(tag, name, error.message);
        }
      }
    }`;
  const { modules } = JSON.parse(read('node_modules/roving-elements/custom-elements.json'));
  const properties = modules
    .flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName))
    .flatMap(({ tagName, members = [] }) =>
      members
        .filter((member) => member.kind === 'field' && !member.readonly && !member.static)
        .map(({ name, type }) => [tagName, name, type.text]),
    );
  assert.ok(properties.length > 100);
  const args = ['--input-type=module', '--eval', script, JSON.stringify(properties)];
  assert.equal(run(process.execPath, args, { cwd: appFolder('lit-ssr'), stdio: 'pipe' }), '');
});

describeApp("Lit's server renderer", appFolder('lit-ssr/dist'), (page) => {
  it('looks right before any script has run', async () => {
    await page.open('server.html', 'held');
    await page.expect(`[${isFilled('a.pdf')}, ${isFilled('b.png')}]`, [true, false]);
    await page.expect(`${inside('checkbox-group', 'label')}.textContent`, 'Files <b>& "folders"</b>');
    await page.expect(`${inside('#format', 'button')}.offsetWidth === ${$('#format')}.offsetWidth`);
    const selectors = ['#open', '#save', '#closed', '#collapsed', '#parcels', 'menu-item-checkbox'];
    await page.expect(`[${selectors.map(shows)}]`, [true, true, false, false, false, false]);
  });

  it('ends with the shadow trees that the browser alone would draw', async () => {
    const treesIn = (selector) =>
      each(
        `${selector} :defined`,
        `shadowRoot && [...element.shadowRoot.querySelectorAll(':not(style)')]
          .map((node) => node.cloneNode().outerHTML).join('')`,
      );
    await page.open('server.html', 'held');
    // Plain innerHTML holds no shadow roots.
    await page.evaluate(`void (window.plain = ${$('#app')}.innerHTML)`);
    await page.release();
    const settle = async () => {
      await page.click('#format');
      await page.expect(`${$('#format')}.stage`, 'entered');
      await page.press('Escape');
      await page.expect(`${$('#format')}.stage`, 'exited');
      // Asking for this wakes the items of closed menus.
      await page.evaluate(`void Promise.all(${each('#app *', 'updateComplete')}).then(() => (window.isAwake = true))`);
      await page.expect('[window.isAwake, delete window.isAwake][0]');
      return (await page.evaluate(treesIn('#app'))).map((tree) => tree?.replace(/ style=".*?"/g, ''));
    };
    await page.expect(`!!customElements.get('grid-list')`);
    const takenOver = await settle();
    // From a task of the page's own: under WebKit's driver, microtasks would run between one upgrade and the next.
    await page.evaluate(`void setTimeout(() => (${$('#app')}.innerHTML = plain))`);
    await page.expect(`!${$('#format')}.shadowRoot.querySelector('style')`);
    assert.deepEqual(takenOver, await settle());
  });

  it('shows .checked before the script, and gets .items and .into from hydration', async () => {
    await page.open('server.html', 'held');
    await page.expect(`[${isFilled('gift')}, ${isFilled('bill')}]`, [true, false]);
    await page.release();
    await page.expect(each('#gift, #bill', `getAttribute('aria-checked')`), ['true', 'false']);
    await page.expect(`${$('#notices')}.textContent.trim()`, 'Sent today');
    await page.evaluate(`${$('#fruit')}.scrollIntoView()`);
    await page.click('#fruit');
    await page.expect(each('#fruit menu-item', 'textContent'), ['Apple', 'Pear']);
  });

  it('has working listeners, in the shadow roots too', async () => {
    await page.open('server.html');
    await page.click('#all');
    await page.expect(`${$('checkbox-group')}.value`, ['a.pdf', 'b.png']);
    await page.click('#all');
    await page.expect(isFilled('a.pdf'), false);
    await page.click('#format');
    await page.expect(`${inside('menu-item-text', 'input')}.value`, 'Draft');
    await page.click('menu-filter');
    await page.press('w', 'r');
    await page.expect(`[${shows('menu-item-checkbox')}, ${shows('menu-item-switch')}]`, [false, true]);
    await page.click('menu-item-switch');
    await page.expect(`${$('menu-item-switch')}.checked`);
    await page.click('#open');
    await page.click('menu-bar menu-button');
    await page.expect(FOCUSED_TEXT, 'Manual');
    await page.press('Enter');
    await page.expect('location.hash', '#help');
  });
});
