import { once } from 'node:events';
import { rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import express from 'express';
import { runtimeFolder } from '../../../srv/platform/back-office/settings';
import { span } from '../../support/client';
import { useBrowser } from '../support/browser';
import { useEmptyCompany, weekday } from './support/back-office';
import { eventually } from './support/eventually';
import { FakeBuild } from './support/fake-build';

const server = useEmptyCompany();
const visit = useBrowser(() => server.url);
const restart = (env: Record<string, string>) => server.stop().then(() => server.start(env));

test('the first visit shows the build, survives its failure and an interruption, and goes on to the app', async () => {
  const build = new FakeBuild();
  const env = { ...build.env, PORT: new URL(server.url).port };
  await restart(env);
  const { page } = await visit('root@test.de');
  page.setDefaultTimeout(90_000);
  const heading = (name: string) => page.getByRole('heading', { name, exact: true }).first().waitFor();
  const building = async (count: number) => {
    await heading('Preparing the back office');
    await page.locator('progress[value="54"]').waitFor();
    await eventually(() => expect(build.pids).toHaveLength(count));
  };

  await page.goto('/back-office/#Projects-manage');
  await building(1);
  build.end({ error: '<b>No</b> space left' });
  await heading('SAPUI5 could not be built');
  expect(await page.locator('pre').innerText()).toContain('<b>No</b> space left');

  await page.getByRole('button', { name: 'Try again' }).click();
  await building(2);
  await restart(env);
  await heading('The preparation was interrupted');

  await page.getByRole('button', { name: 'Try again' }).click();
  await building(3);
  build.end({ runtime: path.join(runtimeFolder(), 'resources') });
  await page.getByRole('columnheader', { name: 'Project number' }).waitFor();
  rmSync(build.folder, { recursive: true, maxRetries: 5 });
});

test('with TAGWERK_UI5_URL, SAPUI5 comes from that host alone', async () => {
  const headers = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };
  const files = express.static(runtimeFolder(), { setHeaders: (res) => res.set(headers) });
  const host = express().use('/ui5', files).listen(0, '127.0.0.1');
  await once(host, 'listening');
  const origin = `http://127.0.0.1:${(host.address() as AddressInfo).port}`;
  try {
    await restart({ TAGWERK_UI5_URL: `${origin}/ui5` });
    const employee = await server.company.hire();
    await employee.day(weekday().iso, span('08:00', '09:00'));
    const { page } = await visit(employee.id);
    // A page's routes come before the context's, which refuses other hosts.
    await page.route(`${origin}/**`, (route) => route.continue());
    const origins = new Set<string>();
    page.on('request', (request) => {
      if (request.url().includes('/resources/')) origins.add(new URL(request.url()).origin);
    });

    await page.goto('/back-office/#ProjectHours-analyze');
    await page.locator('.v-datapoint').waitFor({ timeout: 120_000 });
    expect([...origins]).toEqual([origin]);
  } finally {
    host.closeAllConnections();
    host.close();
  }
});
