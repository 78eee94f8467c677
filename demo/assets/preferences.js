// The masthead's switches. A classic script, so that the choices apply before the first paint.
{
  const KEY = 'roving-elements-demo';
  const page = document.documentElement;
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const chosen = {};

  const withStorage = (use) => {
    try {
      use(localStorage);
    } catch {
      // Where storage is refused, a choice lasts for this page.
    }
  };

  const apply = () => {
    const preferences = { dark: systemDark.matches, ...chosen };
    page.style.colorScheme = preferences.dark ? 'dark' : 'light';
    page.dir = preferences.rtl ? 'rtl' : 'ltr';
    page.classList.toggle('paper', !!preferences.paper);
    for (const control of document.querySelectorAll('[data-preference]')) {
      control.checked = !!preferences[control.dataset.preference];
    }
  };

  withStorage((storage) => Object.assign(chosen, JSON.parse(storage.getItem(KEY))));
  apply();
  addEventListener('DOMContentLoaded', apply);
  systemDark.addEventListener('change', apply);
  addEventListener('change', ({ target }) => {
    if (!target.matches('[data-preference]')) return;
    chosen[target.dataset.preference] = target.checked;
    withStorage((storage) => storage.setItem(KEY, JSON.stringify(chosen)));
    apply();
  });
}
