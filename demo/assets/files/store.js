// The folder's files, with undo. A change replaces the list and leaves the old one as it was.

const DAY_MS = 86_400_000;

export const TEAMS = {
  Design: { tone: 'violet', about: 'Looks after the brand, the pictures and the layouts.' },
  Engineering: { tone: 'blue', about: 'Builds the product and keeps it running.' },
  Finance: { tone: 'green', about: 'Plans the budget and pays the bills.' },
  Marketing: { tone: 'amber', about: 'Tells the world when it is ready.' },
};

let lastId = 0;

export const newFile = (fields) => ({
  team: 'Design',
  size: 0,
  starred: false,
  modified: Date.now(),
  ...fields,
  id: String(++lastId),
});

export const sampleFiles = () =>
  [
    ['Announcement.md', 'Marketing', 6_200, 0, true],
    ['Brand guide.pdf', 'Design', 4_800_000, 12],
    ['Budget.csv', 'Finance', 38_000, 1, true],
    ['Cover photo.jpg', 'Design', 2_300_000, 3],
    ['Landing page.html', 'Engineering', 21_000, 2],
    ['Press list.csv', 'Marketing', 9_400, 8],
    ['Release notes.md', 'Engineering', 3_100, 5],
  ].map(([name, team, size, daysOld, starred = false]) =>
    newFile({ name, team, size, starred, modified: Date.now() - daysOld * DAY_MS }),
  );

export const daysSince = (time) => Math.round((Date.now() - time) / DAY_MS);

const versions = [sampleFiles()];

export const store = {
  get files() {
    return versions.at(-1);
  },
  get canUndo() {
    return versions.length > 1;
  },
  replace(files) {
    versions.push(files);
  },
  add(files) {
    this.replace([...this.files, ...files]);
  },
  edit(files, fields) {
    this.replace(this.files.map((file) => (files.includes(file) ? { ...file, ...fields } : file)));
  },
  remove(files) {
    this.replace(this.files.filter((file) => !files.includes(file)));
  },
  undo() {
    if (this.canUndo) versions.pop();
  },
};
