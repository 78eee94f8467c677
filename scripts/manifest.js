// Writes custom-elements.json and the sources and reference pages that are made from it, or with --check fails if one
// is stale. A missing description fails either way.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { frameworkSources } from './frameworks/sources.js';
import { root } from './lib/project.js';
import { createManifest } from './manifest/create.js';
import { createProgram } from './manifest/program.js';
import { readTheme } from './manifest/theme.js';
import { findUndescribed, findUndescribedTypes } from './manifest/undescribed.js';
import { referencePages } from './reference/pages.js';
import { readTypes } from './reference/read-types.js';

const FILE = 'custom-elements.json';

process.chdir(root);
const program = createProgram();
const manifest = createManifest(program);
const types = readTypes(program);
const pages = referencePages(manifest, types, [...readTheme(program).values()]);
const json = `${JSON.stringify(manifest, null, 2)}\n`;
const faults = [...findUndescribed(manifest), ...findUndescribedTypes(types)].map(
  (name) => `${name} has no description.`,
);

for (const [file, text] of [[FILE, json], ...(await frameworkSources(manifest)), ...pages]) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== text) {
    faults.push(`${file} is stale. Run \`npm run manifest\`.`);
  }
}

for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
