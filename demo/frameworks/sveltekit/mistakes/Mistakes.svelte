<script lang="ts">
  // Never run. Svelte's markup cannot expect an error, so the test reads what svelte-check says of these.
  import 'roving-elements/svelte.js';
</script>

<app-tooltip placement="yonder"></app-tooltip>
<menu-button onchoose={(event) => event.detail}></menu-button>
<menu-button keep-open={false}></menu-button>

<!-- These are right. -->
<menu-data load={async ({ query }) => [query]} onload-error={({ error }) => String(error)}></menu-data>
<checkbox-group min="1" max={2}>
  <aria-checkbox switch unchecked-value="no"></aria-checkbox>
  <span slot="error"></span>
</checkbox-group>
<menu-defaults sheet-position="bottom"></menu-defaults>
