import { afterTest } from '../support/index.js';

/** Calls `spy` with the receiver, the arguments and the result of a method or a getter, for the rest of the test. */
export function spyOn(owner, name, spy) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  const key = original.get ? 'get' : 'value';
  function watched(...args) {
    const result = original[key].apply(this, args);
    spy(this, args, result);
    return result;
  }
  Object.defineProperty(owner, name, { ...original, [key]: watched });
  afterTest(() => Object.defineProperty(owner, name, original));
}

/** Gives a function that names the observers which have begun to observe since now, and still do. */
export function watchObservers() {
  const targets = new Map();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    spyOn(prototype, 'observe', (observer, [target]) =>
      targets.set(observer, (targets.get(observer) ?? new Set()).add(target)),
    );
    spyOn(prototype, 'disconnect', (observer) => targets.delete(observer));
    if (prototype.unobserve)
      spyOn(prototype, 'unobserve', (observer, [target]) => targets.get(observer)?.delete(target));
  }
  return () => [...targets].filter(([, each]) => each.size).map(([observer]) => observer.constructor.name);
}

/** Gives a function that names the timers and frames which were asked for since now, and are still to come. */
export function watchTimers() {
  const pending = new Map();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const original = window[start];
    window[start] = (callback, ...rest) => {
      const id = original(
        (...args) => {
          if (start !== 'setInterval') pending.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      pending.set(start + id, `${start}(${callback}, ${rest})`);
      return id;
    };
    afterTest(() => (window[start] = original));
    spyOn(window, stop, (_, [id]) => pending.delete(start + id));
  }
  return () => [...new Set(pending.values())];
}

const sizes = (prefix) => ['Top', 'Left', 'Width', 'Height'].map((side) => prefix + side);

/** Collects the names of the layout and style reads that are made from now on. */
export function recordLayoutReads() {
  const reads = [];
  const watch = (owner, names) => names.forEach((name) => spyOn(owner, name, () => reads.push(name)));
  watch(Element.prototype, ['getBoundingClientRect', 'getClientRects', 'checkVisibility', 'getAnimations']);
  watch(Element.prototype, [...sizes('client'), ...sizes('scroll')]);
  watch(HTMLElement.prototype, [...sizes('offset'), 'offsetParent', 'innerText']);
  watch(window, ['getComputedStyle']);
  return reads;
}
