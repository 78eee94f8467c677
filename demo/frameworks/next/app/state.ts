import { useState } from 'react';

export const FILES = ['a.pdf', 'b.png', 'c.txt'];

export function useSettings() {
  const [files, setFiles] = useState(['a.pdf']);
  const [fruits, setFruits] = useState(['Apple', 'Pear']);
  const [fruit, setFruit] = useState('');
  const [details, setDetails] = useState(false);
  const json = JSON.stringify({ files, fruit, details });
  return { files, setFiles, fruits, setFruits, setFruit, details, setDetails, json };
}
