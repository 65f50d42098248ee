import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^vitrine$/, replacement: here('src/index.ts') },
      { find: /^(?:Magento|Vitrine)_(.+)$/, replacement: here('modules/$1') },
    ],
  },
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: ['test/support/global-setup.js'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // A browser on a busy machine can miss a deadline. A wrong result is never tried again.
    retry: { count: 1, condition: /^Test timed out|Timeout \d+ms exceeded/ },
  },
});
