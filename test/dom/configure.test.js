import { expect } from '@open-wc/testing';
import { settings } from '../../src/core/config.ts';
import { configure } from '../../src/dom/configure.ts';
import { captureConsole } from '../support/index.js';

const current = () => Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

describe('configure', () => {
  afterEach(() => configure(Object.fromEntries(Object.keys(settings).map((name) => [name, null]))));

  it('reads values as attributes are read', () => {
    configure({ sheet: ' Phone ', hoverDelay: '250ms', breakpoints: { tablet: '600px' } });
    expect(current()).to.deep.equal({ sheet: 'phone', hoverDelay: 250, breakpoints: { tablet: 600 } });
  });

  it('adds calls up, and gives a default back for null or undefined', () => {
    configure({ sheetSize: 'half', sheetPosition: 'top', hoverDelay: 0, strings: { back: 'Zurück', close: 'Zu' } });
    configure({ sheetSize: null, sheetPosition: undefined, strings: { close: null, filter: 'Suche' } });
    expect(current()).to.deep.equal({ hoverDelay: 0, strings: { back: 'Zurück', filter: 'Suche' } });
  });

  const circular = {};
  circular.self = circular;
  const MISTAKES = [
    [{ sheet: 'often' }, 'sheet cannot be "often". Use never, phone, always.'],
    [{ sheet: circular }, 'sheet cannot be an object.'],
    [{ sheet: Object.create(null) }, 'sheet cannot be {}.'],
    [{ shet: 'phone' }, 'shet is no setting. Use sheet,'],
    [{ toString: 1 }, 'toString is no setting.'],
    [{ hoverDelay: NaN }, 'hoverDelay cannot be NaN.'],
    [{ hoverDelay: -1n }, 'hoverDelay cannot be -1.'],
    [{ hoverDelay: () => 5 }, 'hoverDelay cannot be a function.'],
    [{ breakpoints: { tablet: 2000 } }, 'rise in that order'],
    [{ breakpoints: { tablet: 'wide' } }, 'breakpoints.tablet cannot be "wide".'],
    [{ breakpoints: [600, 900] }, 'breakpoints cannot be [600,900].'],
    [{ strings: { results: 'Found' } }, 'strings.results cannot be "Found". Use a function.'],
  ];
  for (const [changes, message] of MISTAKES) {
    it(`warns (${message}), keeps what it had and applies the rest`, () => {
      const before = { sheet: 'phone', hoverDelay: 5, breakpoints: { tablet: 600 }, strings: { back: 'Up' } };
      configure(before);
      const { warnings } = captureConsole();
      configure({ ...changes, sheetSize: 'full' });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
      expect(current()).to.deep.equal({ ...before, sheetSize: 'full' });
    });
  }

  it('warns when it is given no object', () => {
    const { warnings } = captureConsole();
    configure();
    expect(warnings).to.deep.equal(['configure(): it takes an object of settings.']);
  });
});
