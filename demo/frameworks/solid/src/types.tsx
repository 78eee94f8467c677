// Never run: the build fails if one of these mistakes is accepted.
export const accepted = (
  <fixed-popover class="card" prop:offsetX={4} on:after-close={({ reason }) => reason === 'tab'} />
);
export const element = <menu-button ref={(menu) => menu.show()} />;
// @ts-expect-error: no such placement
export const keyword = <app-tooltip placement="yonder" />;
// @ts-expect-error: no such field
export const field = <menu-button on:choose={(event) => event.detail} />;
// @ts-expect-error: Solid would set `keepopen`
export const name = <menu-button keepOpen />;
// @ts-expect-error: Solid would set a property `readonly`
export const flag = <aria-checkbox readonly={Math.random() > 0.5} />;
export const loaded = <menu-data load={async ({ query }) => [query]} on:load-error={({ error }) => String(error)} />;
export const toggle = <aria-checkbox slot="footer" switch unchecked-value="no" />;
export const defaults = <menu-defaults sheet-position="bottom" />;
