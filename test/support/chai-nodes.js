const MAX_DEPTH = 4;

/** Plain data that stands for a value in a report. */
function printable(value, depth = 0) {
  if (value instanceof Element) return `${value.outerHTML.match(/<[^>]*>/)}${value.textContent.trim().slice(0, 40)}`;
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof EventTarget || value instanceof Error || depth > MAX_DEPTH) return String(value);
  if (Symbol.iterator in value) return Array.from(value, (item) => printable(item, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, printable(item, depth + 1)]));
}

/** A Chai plugin that makes assertions on DOM nodes safe. */
export function chaiNodes({ Assertion }, utils) {
  // Deep equality would walk from two nodes through the whole page. A node equals only itself.
  const { eql } = utils;
  const comparator = (a, b) => (a instanceof Node || b instanceof Node ? a === b : null);
  utils.eql = (a, b) => eql(a, b, { comparator });

  // The runner clones a failure to report it, and hangs on what cannot be cloned.
  const { assert } = Assertion.prototype;
  Assertion.prototype.assert = function (...args) {
    try {
      assert.apply(this, args);
    } catch (error) {
      throw Object.assign(error, { actual: printable(error.actual), expected: printable(error.expected) });
    }
  };
}
