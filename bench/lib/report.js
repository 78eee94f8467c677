// Turns samples into Markdown tables.

const US = 'roving';
const NATIVE = 'native';
const FLOOR = 'empty';

/** Each at most half of the fastest peer's time. */
const RACES = [
  'checkboxes.mount cpu',
  'checkboxes.checkAll cpu',
  'tooltips.mount cpu',
  'rowMenus.mount cpu',
  'bigMenu.buildAndOpen cpu',
  'bigMenu.reopen cpu',
  'bigMenu.arrowDown cpu',
];

/** The larger case, the smaller one, and the most that their ratio may be. */
const GROWTH = [
  ['group10k.mount cpu', 'group1k.mount cpu', 12],
  ['group10k.selectAll cpu', 'group1k.selectAll cpu', 12],
  ['data100k.open cpu', 'data1k.open cpu', 2],
];

const LIMITS = { 'data100k.typeahead script': 50, 'filter100k.key script': 50, 'stillPopover.still renders': 0 };

function median(samples) {
  const sorted = samples.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const format = (number) => number?.toLocaleString('en', { maximumFractionDigits: number < 10 ? 2 : 0 }) ?? '–';

function table(title, rows) {
  const columns = [...new Set(Object.values(rows).flatMap(Object.keys))];
  const lines = [
    [title, ...columns],
    ['---', ...columns.map(() => '--:')],
    ...Object.entries(rows).map(([label, row]) => [label, ...columns.map((column) => format(row[column]))]),
  ];
  return columns.length ? lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n') : '';
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Our figures beside their goals. One whose scenarios did not run is left out. */
function goals(medians) {
  const rows = {};
  const add = (label, measured, goal) => Number.isFinite(measured) && (rows[label] = { measured, 'at most': goal });
  const ours = (metric) => medians[metric]?.[US];
  for (const metric of RACES) {
    const peers = Object.entries(medians[metric] ?? {}).filter(([name]) => ![US, NATIVE, FLOOR].includes(name));
    if (peers.length) add(`${metric} ÷ fastest peer`, ours(metric) / Math.min(...peers.map(([, time]) => time)), 0.5);
  }
  const arrow = 'bigMenu.arrowDown cpu';
  add(`${arrow} ÷ native`, ours(arrow) / medians[arrow]?.[NATIVE], 1.3);
  for (const [large, small, goal] of GROWTH) add(`${large} ÷ ${small}`, ours(large) / ours(small), goal);
  for (const [metric, goal] of Object.entries(LIMITS)) add(metric, ours(metric), goal);
  return rows;
}

export function report({ sizes = {}, samples, runs, notes }) {
  const medians = mapValues(samples, (byContender) =>
    mapValues(Object.fromEntries(Object.entries(byContender).sort()), median),
  );
  const sections = [
    table('Gzipped bytes', sizes),
    table(`Median of ${runs} (cpu, wall, script: ms)`, medians),
    table('Goal', goals(medians)),
    notes.map((note) => `- ${note}`).join('\n'),
  ];
  return sections.filter(Boolean).join('\n\n');
}
