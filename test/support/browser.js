import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const COMMAND_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMAND_NAMES.map((name) => join(folder, name)));
  return [process.env.CHROMIUM_PATH, ...onPath, chromium.executablePath(), ...USUAL_PLACES].find(
    (file) => file && existsSync(file),
  );
}

function run(command, ...args) {
  execFileSync(command, args, {
    stdio: 'inherit',
    timeout: 600_000,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installFromDebian() {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  run(...asRoot, 'apt-get', 'update', '-qq');
  run(...asRoot, 'apt-get', 'install', '-y', '-qq', 'chromium');
}

const installFromPlaywright = () => run(process.execPath, 'node_modules/playwright/cli.js', 'install', 'chromium');

/** Finds a Chromium, or gets one. */
export function ensureChromium() {
  const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const installers = isDebianRoot
    ? [installFromDebian, installFromPlaywright]
    : [installFromPlaywright, installFromDebian];
  for (const install of installers) {
    if (findChromium()) break;
    try {
      install();
    } catch (error) {
      console.warn(`Could not install Chromium this way: ${error.message}`);
    }
  }
  if (!findChromium()) throw new Error('The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH.');
}

export function launchBrowser() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  return chromium.launch({ executablePath: findChromium(), args });
}
