import { defineCE, expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { TransitionController } from '../../src/controllers/transition.ts';
import { canEmulateMedia, emulateMedia, frames, until } from '../support/index.js';
import { addRules, ENTERING, EXITING, finishAnimations, holdAt, reach } from '../support/stages.js';

const tag = defineCE(
  class extends LitElement {
    options = {};
    stages = [];
    transition = new TransitionController(this, () => ({
      onStage: (stage) => this.stages.push(stage),
      ...this.options,
    }));

    render() {
      return html`<slot></slot>${this.transition.stage}`;
    }
  },
);

async function mount(options) {
  addRules(`
    .slow--enter, .slow--exit-active { opacity: 0; }
    .slow--enter-active { opacity: 1; }
    .slow--enter-active, .slow--exit-active { transition: opacity 60s linear; }
    .inner--enter p { opacity: 0; }
    .inner--enter-active p { opacity: 1; transition: opacity 60s; }
    .endless--enter-active { animation: blink 1s infinite; }
    .brief--enter-active { animation: blink 50ms paused; }
    @keyframes blink { to { opacity: 0; } }`);
  const host = await fixture(`<${tag} style="display: block"><p>Text</p></${tag}>`);
  host.options = options;
  return host;
}

const opacityOf = (element) => Number(getComputedStyle(element).opacity);

describe('TransitionController', () => {
  it('passes through six stages, with their classes, and updates its host', async () => {
    const seen = [];
    const host = await mount({ classNames: 'x', onStage: (stage) => seen.push(`${stage}: ${host.className}`) });
    host.classList.add('own');
    host.transition.enter();
    await until(() => host.shadowRoot.textContent === 'entered');
    host.transition.exit();
    await reach(host.transition, 'exited');
    expect(seen).to.deep.equal([
      'enter: own x--enter',
      'entering: own x--enter x--enter-active',
      'entered: own',
      'exit: own x--exit',
      'exiting: own x--exit x--exit-active',
      'exited: own',
    ]);
  });

  it("takes classes by name, and appears with entering's where it has none", async () => {
    const classNames = { enter: 'a  b', enterActive: 'c', enterDone: 'in', appearActive: 'first', exitDone: 'out' };
    const host = await mount({ classNames });
    host.transition.enter(true);
    expect(host.className).to.equal('a b first');
    host.transition.finish();
    expect(host.className).to.equal('in');
    host.transition.exit();
    host.transition.finish();
    expect(host.className).to.equal('out');
  });

  for (const [classNames, where] of [['slow', 'the host'], ['inner', 'a descendant']]) {
    it(`waits for what its classes animate on ${where}`, async () => {
      const host = await mount({ classNames });
      host.transition.enter();
      await frames(3);
      expect(host.transition.stage).to.equal('entering');
      finishAnimations(host);
      await reach(host.transition, 'entered');
    });
  }

  for (const classNames of ['missing', 'endless', 'brief']) {
    it(`is not left halfway by the animation "${classNames}", which never ends`, async () => {
      const host = await mount({ classNames });
      host.transition.enter();
      await reach(host.transition, 'entered');
      expect(host.stages).to.deep.equal(ENTERING);
    });
  }

  it('neither waits for nor skips what the content plays by itself', async () => {
    for (const timeout of [undefined, 0]) {
      const host = await mount({ timeout });
      const progress = host.firstChild.animate({ opacity: 0 }, 60_000);
      host.transition.enter();
      await reach(host.transition, 'entered');
      expect(progress.playState).to.equal('running');
    }
  });

  it('ends when its animation is cancelled', async () => {
    const host = await mount({ classNames: 'slow' });
    host.transition.enter();
    host.getAnimations()[0].cancel();
    await reach(host.transition, 'entered');
  });

  it('waits for another element than the host', async () => {
    const animated = await fixture('<p>Other</p>');
    const host = await mount({ animated });
    const animation = animated.animate({ opacity: 0 }, 60_000);
    host.transition.enter();
    await frames(3);
    expect(host.transition.stage).to.equal('entering');
    animation.finish();
    await reach(host.transition, 'entered');
  });

  it('lets a timeout cut an animation short, or outlast none', async () => {
    const host = await mount({ classNames: 'slow', timeout: { enter: 20, exit: 60_000 } });
    host.transition.enter(true);
    await reach(host.transition, 'entered');
    host.options.classNames = 'missing';
    host.transition.exit();
    await frames(3);
    expect(host.transition.stage).to.equal('exiting');
  });

  it('skips the movement and keeps the stages with a timeout of 0', async () => {
    const host = await mount({ classNames: 'slow', timeout: 0 });
    host.transition.enter();
    expect(opacityOf(host)).to.equal(1);
    await Promise.resolve();
    expect(host.stages).to.deep.equal(ENTERING);
  });

  it('does the same for reduced motion, whatever the timeout', async function () {
    if (!canEmulateMedia) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    const host = await mount({ classNames: 'slow', timeout: 60_000 });
    host.transition.enter();
    expect(opacityOf(host)).to.equal(1);
    await Promise.resolve();
    expect(host.stages).to.deep.equal(ENTERING);
  });

  it('turns round from where it is, both ways', async () => {
    const host = await mount({ classNames: 'slow' });
    host.transition.enter();
    holdAt(host, 0.6);
    await frames();
    host.transition.exit();
    expect(opacityOf(host)).to.be.closeTo(0.6, 0.02);
    holdAt(host, 0.5);
    await frames();
    host.transition.enter();
    expect(opacityOf(host)).to.be.closeTo(0.3, 0.02);
    await frames(3);
    expect(host.stages).to.deep.equal(['enter', 'entering', 'exit', 'exiting', 'enter', 'entering']);
  });

  for (const turnAt of ENTERING) {
    it(`obeys a callback that turns it round at ${turnAt}`, async () => {
      const host = await mount({
        classNames: 'x',
        onStage: (stage) => host.stages.push(stage) && stage === turnAt && host.transition.exit(),
      });
      host.transition.enter();
      await frames(2);
      expect(host.stages).to.deep.equal([...ENTERING.slice(0, ENTERING.indexOf(turnAt) + 1), ...EXITING]);
      expect(host.className).to.equal('');
    });
  }

  it('ends at once when its host is removed', async () => {
    const host = await mount({ classNames: 'slow' });
    host.transition.enter();
    host.remove();
    expect(host.stages).to.deep.equal(ENTERING);
    await frames(2);
    expect(host.stages).to.deep.equal(ENTERING);
  });

  it('resets without a callback, and still updates its host', async () => {
    const host = await mount({ classNames: { enterDone: 'in' } });
    host.transition.reset('entered');
    await host.updateComplete;
    expect([host.className, host.shadowRoot.textContent, host.stages]).to.deep.equal(['in', 'entered', []]);
  });
});
