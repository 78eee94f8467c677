<script setup lang="ts">
import { reactive, toRefs } from 'vue';
import Delivery from './Delivery.vue';
import Pizza from './Pizza.vue';

const state = reactive({
  terms: false,
  files: ['a.pdf'],
  sent: '',
  tasks: ['Wash', 'Cook', 'Shop'],
  fruits: ['Apple', 'Pear'],
  fruit: '',
  bold: false,
  size: 'small',
  details: false,
  more: false,
});
const { terms, files, sent, tasks, fruits, fruit, bold, size, details, more } = toRefs(state);

function send(event: Event) {
  const data = new FormData(event.target as HTMLFormElement);
  sent.value = [...data].map(([name, value]) => `${name}=${value}`).join('&');
}
</script>

<template>
  <main>
    <form @submit.prevent="send">
      <aria-checkbox id="terms" v-model="terms" name="terms" required>I accept the terms</aria-checkbox>
      <checkbox-group v-model="files" label="Files" name="files">
        <aria-checkbox id="all" select-all>All files</aria-checkbox>
        <aria-checkbox v-for="file in ['a.pdf', 'b.png', 'c.txt']" :key="file" :value="file">{{ file }}</aria-checkbox>
      </checkbox-group>
      <button id="only-text" type="button" @click="files = ['c.txt']">Only text</button>
      <button id="send">Send</button>
      <app-tooltip for="send">Sends the form</app-tooltip>
    </form>

    <menu-button id="tasks" label="Tasks" keep-open>
      <menu-item
        v-for="task in tasks"
        :key="task"
        @choose="tasks.reverse()"
        @keydown.delete="tasks.splice(tasks.indexOf(task), 1)"
      >
        {{ task }}
      </menu-item>
      <menu-item @choose="tasks.push(`Task ${tasks.length + 1}`)">Add</menu-item>
    </menu-button>

    <menu-button id="fruit" label="Fruit">
      <menu-data :items="fruits" @choose="fruit = $event.value" />
    </menu-button>
    <button id="add-fruit" @click="fruits = [...fruits, 'Plum']">Add a fruit</button>

    <menu-button id="format" label="Format" :keep-open="false">
      <menu-item-checkbox v-model="bold">Bold</menu-item-checkbox>
      <menu-item-radio v-model="size" value="small">small</menu-item-radio>
      <menu-item-radio v-model="size" value="large">large</menu-item-radio>
    </menu-button>

    <button id="info">Details</button>
    <fixed-popover v-model:open="details" for="info">
      <button id="done" @click="details = false">Done</button>
      <a id="about" href="#/about">About</a>
    </fixed-popover>
    <button id="show-details" @click="details = true">Show the details</button>

    <button id="toggle" @click="more = !more">More</button>
    <css-transition :open="more">
      <p id="more">There is more.</p>
    </css-transition>

    <Pizza />
    <pre id="state">{{ JSON.stringify(state) }}</pre>
    <Delivery />
  </main>
</template>
