// Never run: the build fails if one of these mistakes is accepted.
export const accepted = <fixed-popover class="card" close-delay="0" onafter-close={({ reason }) => reason === 'tab'} />;
export const element = <menu-button ref={(menu) => menu?.show()} />;
// @ts-expect-error: no such placement
export const keyword = <app-tooltip placement="yonder" />;
// @ts-expect-error: no such field
export const field = <menu-button onchoose={(event) => event.detail} />;
// @ts-expect-error: Preact would write "false", which is on
export const flag = <menu-button keep-open={false} />;
export const loaded = <menu-data load={async ({ query }) => [query]} onload-error={({ error }) => String(error)} />;
export const toggle = <aria-checkbox slot="footer" switch unchecked-value="no" />;
export const defaults = <menu-defaults sheet-position="bottom" />;
