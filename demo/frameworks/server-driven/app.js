import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { aboutPage, settingsPage } from './page.js';

const ASSETS = {
  '/base.css': 'roving-elements/dist/base.css',
  '/roving-elements.js': 'roving-elements/dist/cdn/roving-elements.min.js',
  '/turbo.js': '@hotwired/turbo/dist/turbo.es2017-umd.js',
  '/htmx.js': 'htmx.org/dist/htmx.js',
  '/idiomorph-ext.js': 'idiomorph/dist/idiomorph-ext.js',
};

export const firstState = () => ({ files: ['a.pdf'], news: false, order: 'name', sent: '', renders: 0 });

/** Answers a request for /turbo or /htmx, and keeps what was posted in `state`. */
export async function respond({ pathname, searchParams }, request, state) {
  if (ASSETS[pathname]) return { body: readFileSync(new URL(`node_modules/${ASSETS[pathname]}`, import.meta.url)) };
  const [, library, isAbout] = pathname.match(/^\/(turbo|htmx)(\/about)?$/) ?? [];
  if (!library) return { status: 404 };
  if (isAbout) return { body: aboutPage(library) };
  if (request.method === 'POST') {
    const form = new URLSearchParams(await text(request));
    Object.assign(state, { files: form.getAll('files'), news: form.has('news'), sent: String(form) });
    return { status: 303, headers: { location: pathname } };
  }
  if (['name', 'date'].includes(searchParams.get('order'))) state.order = searchParams.get('order');
  state.renders++;
  return { body: settingsPage(library, state) };
}
