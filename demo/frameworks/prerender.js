// Stands in for a server: writes the built page of the app in the current folder again, with its markup rendered.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const { render, ...others } = await import(pathToFileURL('dist/server/server.js'));
let page = readFileSync('dist/index.html', 'utf8');
// Any other export renders the element that has its name for an id.
for (const [id, renderPart] of Object.entries({ app: render, ...others })) {
  const markup = await renderPart();
  page = page.replace(`<div id="${id}">`, (start) => start + markup);
}
writeFileSync('dist/server.html', page);
