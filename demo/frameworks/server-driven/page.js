const FILES = ['a.pdf', 'b.png', 'c.txt'];

const HEADS = {
  turbo: `
    <meta name="turbo-refresh-method" content="morph" />
    <meta name="turbo-refresh-scroll" content="preserve" />
    <script src="/turbo.js" defer></script>`,
  htmx: `
    <script src="/htmx.js" defer></script>
    <script src="/idiomorph-ext.js" defer></script>`,
};

const layout = (library, main) => `<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>roving-elements under ${library}</title>
      <link rel="icon" href="data:," />
      <link rel="stylesheet" href="/base.css" />
      <script src="/roving-elements.js" defer></script>
      ${HEADS[library]}
    </head>
    <body hx-boost="true" hx-ext="morph">${main}</body>
  </html>`;

const flag = (name, isOn) => (isOn ? name : '');

const fileBox = (file, checked) => `
  <aria-checkbox id="file-${file[0]}" value="${file}" ${checked}>
    <input slot="fallback" type="checkbox" name="files" value="${file}" ${checked} />
    ${file}
  </aria-checkbox>`;

/** Turbo and htmx each pass over the other's attributes, so one page serves both. */
export const settingsPage = (library, { files, news, order, sent, renders }) =>
  layout(
    library,
    `<main id="main" data-renders="${renders}" hx-target="#main" hx-select="#main" hx-swap="morph:outerHTML">
      <form method="post" action="/${library}" data-turbo-action="replace" hx-post="/${library}">
        <label>
          <aria-checkbox id="news" name="news" ${flag('checked', news)}>
            <input slot="fallback" type="checkbox" name="news" ${flag('checked', news)} />
          </aria-checkbox>
          Send me news
        </label>
        <checkbox-group label="Files" name="files">
          <aria-checkbox id="all" select-all>All files</aria-checkbox>
          ${FILES.map((file) => fileBox(file, flag('checked', files.includes(file)))).join('')}
        </checkbox-group>
        <label><input id="native" type="checkbox" /> A native box</label>
        <button id="info">Details</button>
        <fixed-popover for="info"><a id="done" href="#">Two parcels</a></fixed-popover>
        <button id="send">Send</button>
        <app-tooltip for="send">Sends the form</app-tooltip>
      </form>

      <menu-button id="sort" label="Sort" hx-get="/${library}" hx-trigger="choose" hx-vals="js:{ order: event.value }">
        <menu-item id="by-name" value="name">By name</menu-item>
        <menu-item id="by-date" value="date">By date</menu-item>
      </menu-button>

      <button id="refresh" hx-get="/${library}">Refresh</button>
      <button id="go">Go</button>
      <fixed-popover for="go">
        <a id="about" href="/${library}/about" hx-target="body" hx-select="main" hx-swap="innerHTML">About</a>
      </fixed-popover>
      <pre id="state">${JSON.stringify({ order, sent })}</pre>
    </main>`,
  );

export const aboutPage = (library) => layout(library, '<main><h1>About</h1></main>');
