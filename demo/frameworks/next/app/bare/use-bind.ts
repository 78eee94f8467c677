import { useEffect, useState } from 'react';

/** Defines the tags after hydration. Until then, `bind` holds back what only a defined element can take. */
export function useBind() {
  const [isDefined, setIsDefined] = useState(false);
  useEffect(() => void import('roving-elements').then(() => setIsDefined(true)), []);
  return <Value>(value: Value) => (isDefined ? value : undefined);
}
