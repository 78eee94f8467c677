import tailwind from '@tailwindcss/vite';

export default { build: { format: 'file' }, vite: { plugins: [tailwind()] } };
