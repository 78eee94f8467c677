<script setup lang="ts">
import { ref } from 'vue';
import type { MenuEntry } from 'roving-elements';
import Card from './Card.vue';

const TOPPINGS = [
  { id: 1, name: 'Ham' },
  { id: 2, name: 'Olives' },
  { id: 3, name: 'Egg' },
];
const EXTRAS: MenuEntry[] = ['Napkins', 'Cutlery'].map((label) => ({ label, type: 'checkbox' }));

const toppings = ref([2]);
const extras = ref<unknown[]>(['Cutlery']);
const note = ref('Hot');
</script>

<template>
  <Card>
    <checkbox-group id="toppings" label="Toppings">
      <aria-checkbox id="all-toppings" select-all>Everything</aria-checkbox>
      <aria-checkbox
        v-for="{ id, name } in TOPPINGS"
        :key="id"
        v-model="toppings"
        :value="id"
        >{{ name }}</aria-checkbox
      >
    </checkbox-group>
    <menu-button id="order" label="Order">
      <menu-data v-model="extras" :items="EXTRAS" />
      <menu-item-text v-model="note" label="Note" />
    </menu-button>
    <pre id="pizza">{{ JSON.stringify({ toppings, extras, note }) }}</pre>
  </Card>
</template>
