import { useState, useSyncExternalStore } from 'react';

export const FILES = ['a.pdf', 'b.png', 'c.txt'];
export const SIZES = ['small', 'large'];

export function useSettings() {
  const [terms, setTerms] = useState(false);
  const [files, setFiles] = useState(['a.pdf']);
  const [sent, setSent] = useState('');
  const [tasks, setTasks] = useState(['Wash', 'Cook', 'Shop']);
  const [fruits, setFruits] = useState(['Apple', 'Pear']);
  const [fruit, setFruit] = useState('');
  const [bold, setBold] = useState(false);
  const [size, setSize] = useState('small');
  const [details, setDetails] = useState(false);
  const [more, setMore] = useState(false);
  const state = { terms, files, sent, tasks, fruits, fruit, bold, size, details, more };
  const setters = { setTerms, setFiles, setTasks, setFruits, setFruit, setBold, setSize, setDetails, setMore };

  return {
    ...state,
    ...setters,
    json: JSON.stringify(state),
    send(event: { preventDefault(): void; currentTarget: HTMLFormElement }) {
      event.preventDefault();
      setSent([...new FormData(event.currentTarget)].map(([name, value]) => `${name}=${value}`).join('&'));
    },
  };
}

function watchHash(onChange: () => void) {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export const useIsAbout = () =>
  useSyncExternalStore(
    watchHash,
    () => location.hash === '#/about',
    () => false,
  );
