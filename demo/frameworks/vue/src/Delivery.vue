<script setup lang="ts">
import { ref } from 'vue';

const firstOrder = () => ({ express: true, adult: false, days: ['mon'] });
const order = ref(firstOrder());
const orders = ref(0);
</script>

<template>
  <form id="delivery" @submit.prevent="orders++">
    <aria-checkbox id="express" v-model="order.express" name="express" switch unchecked-value="no">
      Express
      <span slot="description">Comes tomorrow</span>
    </aria-checkbox>
    <aria-checkbox id="adult" v-model="order.adult" name="adult" required>
      I am an adult
      <span slot="error">Only adults can order.</span>
    </aria-checkbox>
    <checkbox-group id="days" v-model="order.days" name="days" label="Days" :min="1" :max="2">
      <aria-checkbox v-for="day in ['mon', 'tue', 'wed']" :key="day" :value="day">{{ day }}</aria-checkbox>
      <span slot="error">Choose one day or two.</span>
    </checkbox-group>
    <button id="deliver">Deliver</button>
    <button id="start-over" type="button" @click="order = firstOrder()">Start over</button>
    <pre id="delivery-state">{{ JSON.stringify({ ...order, orders }) }}</pre>
  </form>
</template>
