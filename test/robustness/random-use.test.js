import fc from 'fast-check';
import { play, scripts } from './random-use.js';

// To search further, change the seed or raise the runs.
const SEARCH = { seed: 20261220, numRuns: 12 };

describe('random keys, clicks, edits, morphs, copies, opens and closes', () => {
  it('leave no error, no stuck popup or lock, no lost focus, and ARIA equal to the state', async () => {
    // Each failing run waits in vain for the page to recover, so shrinking would take minutes.
    await fc.assert(fc.asyncProperty(scripts, play), { ...SEARCH, endOnFailure: true, includeErrorInReport: true });
  }).timeout(SEARCH.numRuns * 15_000);
});
