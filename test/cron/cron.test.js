import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ConfigWriter } from '../../src/app/config-writer';
import { DATABASES } from '../backends/services.js';
import { linesOf, PATIENTLY, projectWith, startCommand } from '../queue/support.js';
import { moduleFiles, serveProcess, vitrine } from '../support/project.js';
import { openApp } from '../support/shop.js';

const JOB = `import { appendFileSync } from 'node:fs';
import { Area, inject } from 'vitrine';
export default class {
  root = inject(Area).root;
  async execute({ scheduledAt }) {
    appendFileSync(this.root + '/ticks', JSON.stringify(scheduledAt.toISOString().slice(0, 16)) + '\\n');
    await this.gate;
  }
  fail() { throw new Error('No luck.'); }
}`;

const job = (name, body, method = 'execute') =>
  `<job name="${name}" instance="Acme\\Jobs\\Cron\\Job" method="${method}">${body}</job>`;
const every = (schedule) => `<schedule>${schedule}</schedule>`;
const setClock = (time) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${time}Z`) });

async function openCron(jobs, { database = DATABASES[0], servers = 1 } = {}) {
  const files = { 'etc/crontab.xml': `<config><group id="default">\n${jobs}</group></config>`, 'Cron/Job.ts': JOB };
  const [root, environment] = [
    projectWith(['Magento_Cron'], moduleFiles('Acme_Jobs', files)),
    await database.environment(),
  ];
  const apps = [];
  while (apps.length < servers) apps.push(await openApp(root, { environment }));
  const runOn = ({ get }) =>
    get('Magento\\Cron\\Model\\Scheduler').runIfDue(get('Magento\\Cron\\Model\\Crontab').jobs()[0]);
  return {
    ...apps[0],
    root,
    ticks: () => linesOf(join(root, 'ticks')),
    async configure(path, value) {
      await apps[0].get(ConfigWriter).save({ scope: 'default', code: '', path, value });
      await apps[0].app.refresh();
    },
    runAt(time, on = apps) {
      setClock(time);
      return Promise.all(on.map(runOn));
    },
    apps,
  };
}

afterEach(() => vi.useRealTimers());

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(`a job, on ${database.name}`, () => {
    it('runs once per tick across servers, and once for the ticks that were missed', async () => {
      const cron = await openCron(job('a', every('*/5 * * * *')), { database, servers: 4 });
      for (const time of [
        '10:00:00',
        '10:00:30',
        '09:59:59',
        '10:04:59',
        '10:05:01',
        '10:06:00',
        '11:02:00',
        '11:03:00',
      ])
        await cron.runAt(`2031-03-03T${time}`);
      expect(cron.ticks()).toEqual(['2031-03-03T10:00', '2031-03-03T10:05', '2031-03-03T10:10']);
    });

    it('does not overlap itself, until its lock has run out', async () => {
      const cron = await openCron(job('a', every('* * * * *')), { database, servers: 2 });
      const [slow, other] = cron.apps;
      let open;
      slow.get('Acme\\Jobs\\Cron\\Job').gate = new Promise((resolve) => {
        open = resolve;
      });
      const running = cron.runAt('2031-03-03T10:00:00', [slow]);
      await expect.poll(cron.ticks, PATIENTLY).toHaveLength(1);
      expect(await cron.runAt('2031-03-03T10:02:00', [other])).toEqual(['not due']);
      expect(await cron.runAt('2031-03-03T10:06:00', [other])).toEqual(['success']);
      open();
      await running;
    });
  });
}

describe('a schedule', () => {
  it("is in the shop's time zone, and comes once on the nights when clocks change", async () => {
    const cron = await openCron(job('a', every('30 2 * * *')));
    await cron.configure('general/locale/timezone', 'Europe/Berlin');
    const night = async (day) => {
      for (const time of ['00:00', '00:30', '01:00', '01:30', '02:00', '02:30']) await cron.runAt(`${day}T${time}:05`);
    };
    await night('2031-03-30');
    expect(cron.ticks()).toEqual([expect.stringMatching(/^2031-03-30T01/)]);
    await cron.runAt('2031-10-25T12:00:00');
    await night('2031-10-26');
    expect(cron.ticks().slice(2)).toEqual(['2031-10-26T00:30']);
  });

  it('needs both its day and its weekday, and may never come', async () => {
    const cron = await openCron(job('a', `${every('0 0 13 * FRI')}<config_path>acme/jobs/a</config_path>`));
    for (const day of ['03-07', '03-13', '06-13']) await cron.runAt(`2031-${day}T00:00:00`);
    await cron.configure('acme/jobs/a', '0 0 30 2 *');
    expect(await cron.runAt('2040-01-01T00:00:00')).toEqual(['not due']);
    expect(cron.ticks()).toEqual(['2031-06-13T00:00']);
  });

  it.each(['* * * *', '* * * * * *', '61 * * * *', 'often', '2031-01-01T00:00:00'])('is not "%s"', async (schedule) => {
    const cron = await openCron(job('a', every(schedule)));
    expect(await cron.runAt('2031-03-03T10:00:00')).toEqual(['error']);
    expect(cron.logger.diagnostics).toMatchObject([{ code: 'cron/bad-schedule', line: 2 }]);
  });
});

it('cron:run goes on after a failure and reports it, and so does cron:list', async () => {
  const always = every('* * * * *');
  const { root } = await openCron(job('bad', always, 'fail') + job('good', always) + job('idle', ''));
  const { ok, stdout, stderr } = await vitrine(root, ['cron:run', '--group', 'default']);
  expect([ok, stdout]).toEqual([false, 'Ran good.\n']);
  expect(stderr).toMatch(/Job.ts:9.*No luck/s);
  expect((await vitrine(root, ['cron:list'])).stdout).toMatch(
    /^bad\t.*Z error: No luck.\ngood\tdefault\t.*Z success\nidle\tdefault\tno schedule\tnever run\n$/,
  );
});

it.each([
  ['serve', (root) => serveProcess(root)],
  ['cron:run --continuous', (root) => startCommand(root, ['cron:run', '--continuous'])],
])('%s runs jobs until it is stopped', async (_name, start) => {
  const cron = await openCron(job('a', every('* * * * *')));
  const { child } = await start(cron.root);
  await expect.poll(cron.ticks, PATIENTLY).not.toEqual([]);
  expect(await new Promise((ended) => child.once('exit', ended).kill('SIGTERM'))).toBe(0);
});
