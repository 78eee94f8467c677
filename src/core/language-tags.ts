/** One spelling for each tag: `iw_IL` is `he-il`. */
export function normalizeTag(tag: string): string {
  tag = tag.trim().replaceAll('_', '-');
  try {
    tag = new Intl.Locale(tag).toString();
  } catch {
    // A private tag such as `x-pirate`, or a misspelt one, is taken as it is written.
  }
  return tag.toLowerCase();
}

function likelyScript(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script?.toLowerCase();
  } catch {
    return undefined;
  }
}

/** The tags whose words suit a language, the best first. For `zh-TW`: `zh-hant-tw`, `zh-tw`, `zh-hant`, `zh`, `en`. */
export function fallbacksOf(tag: string): string[] {
  const normal = normalizeTag(tag);
  const script = likelyScript(normal);
  const [language, ...rest] = normal.split('-').filter((subtag, index) => index !== 1 || subtag !== script);
  const tags = [language, 'en'];
  for (let length = 0; length <= rest.length; length++) {
    const subtags = rest.slice(0, length);
    const plain = [language, ...subtags].join('-');
    // `zh-TW` implies a script that `zh-Hans-TW` cannot use.
    if (length && (!script || likelyScript(plain) === script)) tags.unshift(plain);
    if (script) tags.unshift([language, script, ...subtags].join('-'));
  }
  return tags;
}
