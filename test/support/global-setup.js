import { build, precompileModules } from '../../scripts/build.js';
import { ensureChromium } from './browser.js';

export default async function setUp() {
  await build();
  precompileModules();
  ensureChromium();
}
