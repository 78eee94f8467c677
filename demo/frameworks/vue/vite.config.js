import vue from '@vitejs/plugin-vue';
import { compilerOptions } from 'roving-elements/vue.js';

export default {
  plugins: [vue({ template: { compilerOptions } })],
};
