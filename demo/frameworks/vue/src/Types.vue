<!-- Never shown: the build fails if one of these mistakes is accepted. -->
<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';

const count = ref(0);
const menu = useTemplateRef('menu');
</script>

<template>
  <menu-button ref="menu" offset-x="4" @before-close="$event.reason === 'escape' && menu?.reposition()">
    <menu-button slot="sheet-footer" label="More" />
  </menu-button>
  <menu-data :load="async ({ query }) => [query]" @load-error="String($event.error)" />
  <menu-defaults sheet-position="bottom" />
  <!-- @vue-expect-error no such trigger -->
  <fixed-popover trigger="swipe" />
  <!-- @vue-expect-error no such field -->
  <menu-button @choose="$event.detail" />
  <!-- @vue-expect-error it takes an array -->
  <checkbox-group v-model="count" />
  <!-- @vue-expect-error no such property -->
  <aria-checkbox chequed />
</template>
