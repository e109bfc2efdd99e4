import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  root: fromRoot('renderer'),
  plugins: [react()],
  // Inlined fonts would need `data:` in the content security policy.
  build: { outDir: fromRoot('dist/page'), emptyOutDir: true, assetsInlineLimit: 0, target: 'es2024' },
});
