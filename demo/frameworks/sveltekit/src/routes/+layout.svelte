<script lang="ts">
  import 'roving-elements';
  import 'roving-elements/base.css';

  const { children } = $props();
</script>

{@render children()}
