// Turns a file of pages/ into HTML. Such a file is HTML with three additions:
//   <live-example events="choose">…</live-example>  runs its content, shows it as source and reports those events;
//   <source-code file="assets/x.css"></source-code>  shows a file of the demo, or else its own content;
//   `text` is code.
import { readFileSync } from 'node:fs';
import Prism from 'prismjs';

const BLOCK = /(<live-example\b.*?<\/live-example>|<source-code\b.*?<\/source-code>)/s;
const BLOCK_PARTS = /^<([\w-]+)([^>]*)>(.*)<\/\1>$/s;

export const readDemoFile = (path) =>
  readFileSync(new URL(`../${path}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const unindent = (text) => text.replace(/^ {2}/gm, '').trim();

/** `pre` scrolls, so it takes focus. */
const listing = (source, language, caption) => `
<div class="listing">
  <div class="listing-bar">
    <span>${caption}</span>
    <button type="button" data-copy><svg class="icon"><use href="#icon-copy"/></svg><span>Copy</span></button>
  </div>
  <pre tabindex="0" dir="ltr"><code>${Prism.highlight(source, Prism.languages[language], language)}</code></pre>
</div>`;

const example = (source, events) => `
<div class="example">
  <div class="stage">${source}</div>
  ${events ? `<p class="events" data-events="${events}">Listening for ${events.replaceAll(' ', ', ')}</p>` : ''}
  ${listing(source, 'html', 'The code that runs above')}
</div>`;

function renderBlock(block) {
  const [, tag, attributes, content] = BLOCK_PARTS.exec(block);
  const attribute = (name) => new RegExp(` ${name}="(.*?)"`).exec(attributes)?.[1];
  if (tag === 'live-example') return example(unindent(content), attribute('events'));
  const file = attribute('file');
  return file
    ? listing(readDemoFile(file).trim(), file.split('.').at(-1), file)
    : listing(unindent(content), attribute('language') ?? 'html', attribute('caption'));
}

/** A page's own HTML, and the headings of its sections. */
export function renderContent(name) {
  const headings = [];
  const renderProse = (prose) =>
    prose
      .replace(/<h2>(.*?)<\/h2>/g, (_, text) => {
        const id = `section-${text.toLowerCase().replace(/\W+/g, '-')}`;
        headings.push({ id, text });
        return `<h2 id="${id}">${text}</h2>`;
      })
      .replace(/`(.+?)`/g, (_, code) => `<code>${escapeHtml(code)}</code>`);
  const html = readDemoFile(`pages/${name}.html`)
    .split(BLOCK)
    .map((piece, index) => (index % 2 ? renderBlock(piece) : renderProse(piece)))
    .join('');
  return { html, headings };
}
