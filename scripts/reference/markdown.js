export function code(text) {
  if (!text) return '';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export const oneLine = (text) => (text ?? '').replace(/\s+/g, ' ').trim();

/** The fragment that GitHub gives a heading. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** A table without its empty columns, or nothing if it has no rows. */
export function table(headings, rows) {
  if (!rows.length) return '';
  const filled = (_, column) => rows.some((row) => row[column]);
  const line = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map((row) => line(row.filter(filled))).join('\n');
}

export const paragraphs = (...blocks) => blocks.flat().filter(Boolean).join('\n\n');
