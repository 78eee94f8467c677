import 'roving-elements';

const NOTICE_MS = 2000;
const EVENT_FIELDS = ['value', 'reason', 'stage', 'columns'];
const EVENTS_SHOWN = 3;

async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return 'Copied';
  } catch {
    // A page served over plain HTTP has no clipboard.
    getSelection().selectAllChildren(code);
    return 'Selected for you to copy';
  }
}

for (const button of document.querySelectorAll('[data-copy]')) {
  const label = button.querySelector('span');
  const announcer = document.getElementById('announcer');
  let timer;
  button.addEventListener('click', async () => {
    label.textContent = announcer.textContent = await copy(button.closest('.listing').querySelector('code'));
    clearTimeout(timer);
    timer = setTimeout(() => {
      label.textContent = 'Copy';
      announcer.textContent = '';
    }, NOTICE_MS);
  });
}

function describe(event) {
  const field = EVENT_FIELDS.find((name) => event[name] != null);
  if (field) return `${event.type} ${field}=${JSON.stringify(event[field])}`;
  return 'checked' in event.target ? `${event.type} checked=${event.target.checked}` : event.type;
}

for (const log of document.querySelectorAll('[data-events]')) {
  const record = (event) => {
    const entry = Object.assign(document.createElement('code'), { textContent: describe(event) });
    log.replaceChildren(...[entry, ...log.children].slice(0, EVENTS_SHOWN));
  };
  // Capturing hears the events that do not bubble, too.
  for (const type of log.dataset.events.split(' ')) log.previousElementSibling.addEventListener(type, record, true);
}

// The sidebar scrolls by itself, and the current page may be far down it.
const sidebar = document.querySelector('.sidebar');
const current = sidebar.querySelector('[aria-current]');
if (current.offsetTop + current.offsetHeight > sidebar.clientHeight) sidebar.scrollTop = current.offsetTop;
