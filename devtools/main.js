// Runs before a page's own scripts, which wait for it. Whatever can be shown later is loaded later.
import { followChanges } from './live-reload.js';
import { takeRegions } from './regions.js';
import { stampScripts } from './script-cache.js';
import { reportSyntaxErrors } from './script-errors.js';

const script = document.querySelector('script[data-vitrine-page]');
const page = JSON.parse(script.dataset.vitrinePage);
script.remove();
stampScripts(page.scriptStamps);

const regions = takeRegions();
const tools = import('./tools.js').then(({ openTools }) => openTools(page, regions));

followChanges(page, async (problems) => (await tools).setProblems('static files', problems));
reportSyntaxErrors(async (script, problems) => (await tools).setProblems(script, problems));
