import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { buildSite } from '../../demo/site/build.js';

/** A folder to serve, which has the static build some way down, at `SUB_PATH`. */
export const siteRoot = mkdtempSync(join(tmpdir(), 'roving-demo-'));

export const SUB_PATH = 'some/where';

process.on('exit', () => rmSync(siteRoot, { recursive: true, force: true }));
await buildSite(join(siteRoot, SUB_PATH));
