import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

// Apart from `npm test`, because it needs the npm registry and takes minutes.
export default defineConfig({
  test: { include: ['test/install/*.spec.js'], testTimeout: TEN_MINUTES, hookTimeout: TEN_MINUTES, bail: 1 },
});
