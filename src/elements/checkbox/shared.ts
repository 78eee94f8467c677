import type { Cleanup } from '../../core/cleanup.js';

/**
 * Gives a way to join something that is set up once for each key, such as the listeners of a window. It starts with its
 * first member and stops with its last.
 */
export function shared<Key extends object, Member>(
  start: (key: Key, members: Set<Member>) => Cleanup,
): (key: Key, member: Member) => Cleanup {
  const running = new WeakMap<Key, [members: Set<Member>, stop: Cleanup]>();
  return (key, member) => {
    if (!running.has(key)) {
      const members = new Set<Member>();
      running.set(key, [members, start(key, members)]);
    }
    const [members, stop] = running.get(key)!;
    members.add(member);
    return () => {
      if (members.delete(member) && !members.size && running.delete(key)) stop();
    };
  };
}
