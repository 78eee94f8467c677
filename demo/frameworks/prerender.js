// Stands in for a server: writes the built page of the app in the current folder again, with its markup rendered.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const { render } = await import(pathToFileURL('dist/server/server.js'));
const markup = await render();
const page = readFileSync('dist/index.html', 'utf8').replace('<div id="app">', (start) => start + markup);
writeFileSync('dist/server.html', page);
