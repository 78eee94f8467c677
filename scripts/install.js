// Installs the dependencies if any is missing or out of date. It runs before they exist, so it imports none.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.js';
import { npm } from './lib/run.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This project needs Node 20.19 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const path = `${folder}/package.json`;
  return !folder || optional || (existsSync(join(root, path)) && readJson(path).version === version);
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing dependencies.');
  // No dependency needs its install script, and our own would build the whole library.
  npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
