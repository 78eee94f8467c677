<script setup lang="ts">
import { onMounted, ref } from 'vue';
import Settings from './Settings.vue';

const isAbout = ref(false);
onMounted(() => addEventListener('hashchange', () => (isAbout.value = location.hash === '#/about')));
</script>

<template>
  <a v-if="isAbout" id="home" href="#/">Back to the settings</a>
  <Settings v-else />
</template>
