// Fails if the build has broken the released API. With --record, as at a release, it then records the build's API.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './lib/project.js';
import { findBreaks, readApi } from './released/record.js';
import { compile, writeConsumer } from './released/typed-consumer.js';

const RECORD = join(root, 'test/package/released/api.json');
const CONSUMER = join(root, 'test/package/released/consumer.ts');

const write = async (filepath, text) =>
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));

if (!existsSync(join(root, 'dist/index.js'))) {
  console.error('There is no build to check. Run `npm run build`.');
  process.exit(1);
}

const isRecording = process.argv.includes('--record');
const current = await readApi(root);
const isFirstRecord = isRecording && !existsSync(RECORD);
const breaks = isFirstRecord
  ? []
  : [...findBreaks(JSON.parse(readFileSync(RECORD, 'utf8')), current), ...compile(CONSUMER)];

if (breaks.length) {
  console.error(`This breaks programs that were written for the last release:\n${breaks.join('\n')}`);
  if (isRecording) console.error('To release a break on purpose, delete test/package/released/api.json first.');
  process.exitCode = 1;
} else if (isRecording) {
  await write(RECORD, JSON.stringify(current, null, 2));
  await write(CONSUMER, writeConsumer(root));
} else {
  console.log('The released API is whole.');
}
