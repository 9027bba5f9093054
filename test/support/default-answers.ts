import { NO_TOTALS } from '../../srv/balances/balance-repository';
import type { Company } from '../../srv/company/rules/company';
import type { Members, ServiceContainer } from '../../srv/container/service-container';
import type { TimeEntry } from '../../srv/entries/rules/time-entry';
import { LIVE_STATUSES, type AbsenceRequest } from '../../srv/leave/rules/absence';
import type { Person } from '../../srv/people/rules/person';
import type { Actor } from '../../srv/shared/actor';
import { contains, type Period } from '../../srv/shared/dates';
import { CODE_LISTS } from './code-lists';
import type { Answers } from './mock';

/** Every repository, and the two services that stand for CAP's request. */
export type MockedKey = Parameters<ServiceContainer['getRepository']>[0] | 'session' | 'transactions';

/** What the common reads find. Days and requests are found as they were last written; the rest never changes. */
export interface Given {
  actor: Actor;
  company: Company;
  people: Person[];
  entries: TimeEntry[];
  requests: AbsenceRequest[];
}

const done = async () => undefined;
const nothing = async () => undefined;
const none = async () => [];

const without = <Row extends { ID: string }>(rows: Row[], gone: Row[]) =>
  rows.filter((row) => !gone.some(({ ID }) => ID === row.ID));

/** A method that is not here fails the test that calls it without arranging it. */
export function defaultAnswers({ actor, company, people, ...given }: Given): {
  [Key in MockedKey]?: Answers<Members[Key]>;
} {
  const request = {};
  let { entries, requests } = given;
  const personOf = (id: string) => people.find(({ ID }) => ID === id);
  const peopleOf = (ids: string[]) => people.filter(({ ID }) => ids.includes(ID));
  const entriesOf = (userIds: string[]) => entries.filter(({ user_ID }) => userIds.includes(user_ID));
  const entriesIn = async (userIds: string[], period: Period) =>
    entriesOf(userIds).filter(({ workDate }) => contains(period, workDate));
  const requestsOf = (userIds: string[]) => requests.filter(({ user_ID }) => userIds.includes(user_ID));

  return {
    session: {
      actor: () => actor,
      request: () => request,
      language: () => 'en',
      hasApproverRole: () => !actor.isAdmin && actor.approvesFor.length > 0,
      approveFor: () => undefined,
    },
    transactions: { run: (work) => work(), runLong: (work) => work(), read: (work) => work() },

    absenceAccountRepository: {
      vacationDays: async (ids) =>
        entriesOf(ids).flatMap(({ user_ID, workDate: date, vacationDays: days }) =>
          days > 0 ? { user_ID, date, days } : [],
        ),
      vacationFacts: async (ids) => ids.map((user_ID) => ({ user_ID, requests: requestsOf([user_ID]), warnings: [] })),
      wholeDayLeave: none,
      sickDays: async (ids) => entriesOf(ids).filter(({ sickPay }) => sickPay),
      sickReports: async (ids, codes) => requestsOf(ids).filter(({ entryType_code }) => codes.includes(entryType_code)),
    },
    absenceRepository: {
      findMany: async (ids) => requests.filter(({ ID }) => ids.includes(ID)),
      absentDays: entriesIn,
      handOver: async (from, { ID, fromDate }) => {
        const moves = (entry: TimeEntry) => entry.absenceRequest_ID === from && entry.workDate >= fromDate;
        entries = entries.map((entry) => (moves(entry) ? { ...entry, absenceRequest_ID: ID } : entry));
      },
      find: async (id) => requests.find(({ ID }) => ID === id),
      findOpen: async (ids) => requestsOf(ids).filter(({ status }) => status === 'requested'),
      findLive: async (ids, { from, to }) =>
        requestsOf(ids).filter(
          (each) => LIVE_STATUSES.includes(each.status) && each.fromDate <= to && each.toDate >= from,
        ),
      save: async (saved) => void (requests = [...without(requests, saved), ...saved]),
    },
    accountRepository: { remove: done },
    attachmentRepository: { find: nothing, findFor: none, create: done, update: done, move: done, remove: done },
    balanceRepository: {
      sumsByMonth: none,
      totals: async (ids) => ids.map((user_ID) => ({ ...NO_TOTALS, user_ID })),
    },
    codeListRepository: { all: async () => CODE_LISTS },
    companyRepository: { load: async () => company },
    directoryRepository: { people: async () => people, projects: none, addProjects: done },
    exportRepository: { monthSizes: none },
    historyRepository: { append: done, snapshots: none },
    knownHolidayRepository: { find: async () => ({}), save: done },
    linkRepository: { removeAllOf: done },
    mailQueue: { push: done },
    mailRepository: { add: done, remove: done },
    monthEntryRepository: { entriesIn },
    monthFiguresRepository: {
      findIn: none,
      calendarsIn: none,
      saveFigures: done,
      saveCalendars: done,
      savePayItems: done,
      discard: done,
    },
    monthFindingsRepository: { findIn: none, save: done, discard: done },
    monthRepository: { find: nothing, findOfAll: none, save: done },
    notificationRepository: { ofKinds: none, remove: done, add: done, markRead: done, markSettled: done },
    personRepository: {
      find: async (id) => personOf(id),
      findHeader: async (id) => personOf(id),
      findMany: async (ids) => peopleOf(ids),
      findAll: async () => people,
      findWithTeam: async (id) => people.filter(({ ID, approver_ID }) => ID === id || approver_ID === id),
      findApprovers: async (ids) => peopleOf(ids).map((person) => ({ ...person, away: [] })),
      closedMonths: none,
      lock: done,
    },
    projectRepository: { findMany: none, hold: none },
    punchClockRepository: { purgePunches: done, start: done, stop: done },
    recipientRepository: {
      findMany: async (ids) =>
        peopleOf(ids).map(({ ID, name, email, active }) => ({ ID, name, email, active, mail: null, language: null })),
      saveSettings: done,
    },
    referenceRepository: { existing: async () => new Set() },
    timeEntryRepository: {
      find: async (id) => entries.find(({ ID }) => ID === id),
      findOn: async (userId, date) => (await entriesIn([userId], { from: date, to: date }))[0],
      findIn: entriesIn,
      findOnDates: async (userIds, dates) =>
        entries.filter(({ user_ID, workDate }) => userIds.includes(user_ID) && dates.includes(workDate)),
      datesIn: entriesIn,
      statesOf: async (ids) =>
        entries
          .filter(({ ID }) => ids.includes(ID))
          .map((entry) => ({ ...entry, approver_ID: personOf(entry.user_ID)?.approver_ID ?? null })),
      outlinesOf: async (ids) => entriesOf(ids),
      write: async ({ created, updated, deleted }) =>
        void (entries = [...without(entries, [...updated, ...deleted]), ...updated, ...created]),
    },
    calendarLinkRepository: { remove: done },
    tokenRepository: { findOf: none, remove: done },
    vacationWarningRepository: { warnedOf: async () => new Map(), save: done, remove: done },
    wageTypeRepository: { find: nothing, add: done, rename: done, remove: done },
    workloadRepository: { workedEntries: entriesIn, loads: none },
  };
}
