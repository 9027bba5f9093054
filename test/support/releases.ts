import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ADMIN, TRACK } from './client';
import type { Company } from './company';
import { ROOT } from './process';

export const RELEASES = path.join(ROOT, 'test', 'fixtures', 'releases');
export const releasedVersions = () => readdirSync(RELEASES);

/** All that the first employee and the admin see. */
export async function figuresOf(company: Company) {
  const me = company.login('user2@test.de');
  const own = [
    'MonthlyBalances',
    'VacationBalances',
    'SickLeaveBalances',
    'AbsenceRequests',
    'MonthClosings',
    'Bookings',
    'Attachments',
    'getClock()',
  ];
  const figures: Record<string, unknown> = {};
  for (const name of own) figures[name] = await me.read(name);
  for (const name of ['Contracts', 'BalanceCorrections', 'CompanyHolidays', 'Projects', 'Customizing'])
    figures[name] = await company.admin.read(name);
  const columns =
    'workDate,entryType_code,status_code,startTime,endTime,breakMin,note,workedMinutes,plannedMinutes,targetMinutes,creditedMinutes';
  figures.TimeEntries = await me.read(`TimeEntries?$select=${columns}&$orderby=workDate`);
  figures.drafts = await me.read(`TimeEntries?$select=note&$filter=IsActiveEntity eq false`);
  figures.historyRows = await company.admin.read('History/$count');
  figures.total = await me.call('getCurrentBalance');
  figures.file = await me.read(`Attachments(${(figures.Attachments as any)[0].ID})/content`);
  return figures;
}

/** One line for each thing in the metadata that a client can rely on. */
export async function interfaceOf(company: Company) {
  const lines: string[] = [];
  for (const base of [TRACK, ADMIN]) {
    const metadata: string = await company.root.read(`${base}$metadata`);
    const attribute = (tag: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];
    for (const [, name, type] of metadata.matchAll(/<EntitySet Name="(\w+)" EntityType="([\w.]+)"/g))
      lines.push(`${base} EntitySet ${name} ${type}`);
    for (const [, kind, head, body = ''] of metadata.matchAll(
      /<(EntityType|ComplexType|Action|Function)( [^>]*?)(?:\/>|>(.*?)<\/\1>)/gs,
    )) {
      const binding = attribute(head!, 'IsBound') === 'true' ? ` on ${attribute(body, 'Type')}` : '';
      const owner = `${base} ${kind} ${attribute(head!, 'Name')}${binding}`;
      const keys = [...body.matchAll(/<PropertyRef Name="(\w+)"/g)].map(([, key]) => key);
      lines.push(keys.length > 0 ? `${owner} key ${keys}` : owner);
      for (const [tag, part] of body.matchAll(/<(Property|NavigationProperty|Parameter|ReturnType) [^>]*>/g)) {
        const required = part === 'Parameter' && attribute(tag, 'Nullable') === 'false' ? 'required' : undefined;
        lines.push([owner, part, attribute(tag, 'Name'), attribute(tag, 'Type'), required].filter(Boolean).join(' '));
      }
    }
  }
  return lines.sort();
}
