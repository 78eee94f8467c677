// `next build`, with React's development build and no telemetry, on any system's shell.
import { execFileSync } from 'node:child_process';
import process from 'node:process';

const env = { ...process.env, NODE_ENV: 'development', NEXT_TELEMETRY_DISABLED: '1' };
execFileSync(process.execPath, ['node_modules/next/dist/bin/next', 'build'], { env, stdio: 'inherit' });
