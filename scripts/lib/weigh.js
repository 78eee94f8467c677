// How a bundle is made and weighed, for the size check and for the benchmark.
import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';

/** For esbuild: a minified production bundle. */
export const BUNDLE_OPTIONS = {
  write: false,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  legalComments: 'none',
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"production"' },
};

export const skipLazyImports = {
  name: 'skip-lazy-imports',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

// Node's zlib differs a little from gzip, and stands in only where there is no gzip.
export const gzippedLength = (input) =>
  (spawnSync('gzip', ['-9n'], { input }).stdout ?? gzipSync(input, { level: 9 })).length;
