import { escapeHtml, readDemoFile, renderContent } from './content.js';
import { PAGES, SECTIONS } from './pages.js';

const each = (list, render) => list.map(render).join('');
const eachSection = (render) => each(Object.entries(SECTIONS), ([title, pages]) => render(title, pages));

function navigation(current) {
  const link = (page) =>
    `<li><a href="${page.name}.html"${page === current ? ' aria-current="page"' : ''}>${page.title}</a></li>`;
  return eachSection((title, pages) => `<p>${title}</p><ul aria-label="${title}">${each(pages, link)}</ul>`);
}

function finderItems() {
  const item = ({ name, title, tags = [] }) =>
    `<menu-item href="${name}.html" text-value="${[title, ...tags].join(' ')}">${title}</menu-item>`;
  return eachSection((title, pages) => `<menu-group label="${title}">${each(pages, item)}</menu-group>`);
}

function heading({ name, title, tags }) {
  if (name === 'index') return '';
  const tag = (tagName) => `<code>${escapeHtml(`<${tagName}>`)}</code>`;
  return `<h1>${title}</h1>${tags ? `<p class="tags">${each(tags, tag)}</p>` : ''}`;
}

function outline(page, headings) {
  if (page.wide) return '';
  const link = ({ id, text }) => `<li><a href="#${id}">${text}</a></li>`;
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${each(headings, link)}</ul></nav>`;
}

function neighbours(page) {
  const link = (rel, word, other) =>
    other ? `<a rel="${rel}" href="${other.name}.html"><small>${word}</small> ${other.title}</a>` : '';
  const index = PAGES.indexOf(page);
  return link('prev', 'Previous', PAGES[index - 1]) + link('next', 'Next', PAGES[index + 1]);
}

/** A whole page. `library` is the markup for the head that says where the library is. */
export function renderPage(page, library) {
  const { html, headings } = renderContent(page.name);
  const parts = {
    library,
    title: page.title,
    icons: readDemoFile('site/icons.svg'),
    navigation: navigation(page),
    finder: finderItems(),
    content: heading(page) + html,
    outline: outline(page, headings),
    neighbours: neighbours(page),
  };
  return readDemoFile('site/layout.html').replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
}
