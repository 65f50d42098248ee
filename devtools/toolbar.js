import { Inspector } from './inspector.js';
import { counted, milliseconds } from './markup.js';
import { recall, remember } from './memory.js';

function setUpTabs(root) {
  const tabs = [...root.querySelectorAll('[role="tab"]')];
  const viewOf = (tab) => tab.getAttribute('aria-controls');
  const choose = (view) => {
    for (const tab of tabs) {
      const isChosen = viewOf(tab) === view;
      tab.setAttribute('aria-selected', isChosen);
      tab.tabIndex = isChosen ? 0 : -1;
      root.getElementById(viewOf(tab)).hidden = !isChosen;
    }
  };
  const chooseAndKeep = (view) => {
    choose(view);
    remember({ view });
  };
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener('click', () => chooseAndKeep(viewOf(tab)));
    tab.addEventListener('keydown', ({ key }) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
      const next = step && tabs.at((index + step) % tabs.length);
      next?.focus();
      next?.click();
    });
  }
  choose(recall().view ?? 'blocks');
  return chooseAndKeep;
}

/** The button in the corner and its panel. Returns the function that shows the page's problems in them. */
export function toolbar(parts, page) {
  const { root, markup } = parts;
  const [launcher, panel] = ['.launcher', '.panel'].map((selector) => root.querySelector(selector));
  const inspector = new Inspector({ ...parts, reportUrl: page.reportUrl });
  const chooseTab = setUpTabs(root);

  function setOpen(isOpen) {
    panel.hidden = !isOpen;
    launcher.setAttribute('aria-expanded', isOpen);
    remember({ isOpen });
    return isOpen ? inspector.show() : inspector.hide();
  }

  function close() {
    setOpen(false);
    launcher.focus();
  }

  async function pick() {
    chooseTab('blocks');
    await setOpen(true);
    inspector.pick();
  }

  launcher.addEventListener('click', () => {
    setOpen(panel.hidden);
    panel.querySelector('[role="tab"][aria-selected="true"]').focus();
  });
  root.querySelector('.close').addEventListener('click', close);
  root.querySelector('.dock').addEventListener('click', () => remember({ isLeft: panel.classList.toggle('left') }));
  inspector.pickButton.addEventListener('click', () => (inspector.isPicking ? inspector.cancelPicking() : pick()));
  panel.addEventListener('keydown', (event) => {
    // The page's own shortcuts must not see what is typed here.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    if (inspector.isPicking) inspector.cancelPicking();
    else close();
  });
  const onShortcut = async (event) => {
    if (!event.altKey || !event.shiftKey || event.code !== 'KeyV') return;
    event.preventDefault();
    if (inspector.isPicking) return setOpen(false);
    await pick();
    if (document.activeElement === document.body) root.querySelector('.search').focus();
  };
  addEventListener('keydown', onShortcut, { capture: true });

  launcher.querySelector('.time').textContent = milliseconds(page.ms);
  root.querySelector('.query-count').textContent = page.queryCount;
  launcher.hidden = false;
  panel.classList.toggle('left', Boolean(recall().isLeft));
  if (recall().isOpen) setOpen(true);

  return (problems) => {
    const worst = ['error', 'warning', 'info'].find((severity) =>
      problems.some((problem) => problem.severity === severity),
    );
    launcher.dataset.severity = worst ?? '';
    launcher.querySelector('.summary').textContent = problems.length ? counted(problems.length, 'problem') : '';
    root.querySelector('.problem-count').textContent = problems.length || '';
    const views = problems.length ? problems.map((problem) => markup.problem(problem)) : [markup.fill('no-problems')];
    root.getElementById('problems').replaceChildren(...views);
  };
}
