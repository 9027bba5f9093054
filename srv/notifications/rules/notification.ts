import { monthOf, type IsoDate } from '../../shared/dates';
import type { Language } from '../../shared/language';

export const MAIL_MODES = ['immediate', 'daily', 'none'] as const;
export type MailMode = (typeof MAIL_MODES)[number];

/** The admins together, as one recipient. No login can begin with a blank. */
export const HR = ' HR';

const inbox = (): string => '#/inbox';
const leave = (): string => '#/leave';
const month = (date: IsoDate): string => `#/month/${monthOf(date)}`;
const week = (date: IsoDate): string => `#/week/${date}`;

/** Every kind of notification, with the screen of My Time on which to act on it. */
const LINKS = {
  absenceRequested: inbox,
  absenceReported: leave,
  absenceRecorded: leave,
  absenceWithdrawn: leave,
  monthSubmitted: inbox,
  monthWithdrawn: inbox,
  clockForgotten: inbox,

  absenceEntered: leave,
  absenceApproved: leave,
  absenceRejected: leave,
  absenceCancelled: leave,
  monthApproved: month,
  monthRejected: month,
  monthReopened: month,
  monthTakenBack: month,
  clockEnded: week,
  clockDiscarded: week,
  dayReleased: week,
  dayRejected: week,
  dayReopened: week,

  clockRunning: (): string => '#/today',
  daysMissing: week,
  daysUnconfirmed: week,
  monthUnsubmitted: month,
  vacationExpiring: leave,

  sickPayEnding: leave,
  holidayAdded: month,
  holidayRemoved: month,
};

export type NoticeKind = keyof typeof LINKS;

/** Something that one person should hear of. */
export interface Notice {
  kind: NoticeKind;
  user_ID: string;
  /** Set if it is about somebody whom the recipient approves. */
  about_ID?: string | null;
  fromDate: IsoDate;
  toDate: IsoDate;
  absenceType?: string | null;
  /** That of a company's own kind. */
  typeName?: string | null;
  days?: number | null;
  /** A reason or a note; for a reminder, the time or the dates. */
  detail?: string | null;
}

/** A notice that is given once for its topic. */
export interface Reminder extends Notice {
  topic: string;
}

export interface Notification extends Reminder {
  ID: string;
  aboutName?: string | null;
  /** The present approver of the person whom it is about. */
  approver_ID?: string | null;
  byName: string | null;
  createdAt: string;
  readAt: string | null;
  awaitsDigest: boolean;
  mailID: string | null;
}

export interface Recipient {
  ID: string;
  name: string;
  email: string | null;
  active: boolean;
  mail: MailMode | null;
  language: Language | null;
}

export interface Mail {
  ID: string;
  user_ID: string;
  name: string;
  address: string;
  subject: string;
  body: string;
  linkID?: string | null;
  status: 'queued' | 'failed';
  attempts: number;
  lastError: string | null;
  createdAt: string;
}

/** Stands in the body of a waiting mail for the secret of its link. */
export const SECRET_GAP = '<secret>';

export const linkOf = ({ kind, fromDate }: Notice): string => LINKS[kind](fromDate);

/** One address and nothing else: no name, no list, no line break. */
export const isMailAddress = (text: string): boolean =>
  /^[\p{L}\d.!#$%&'*+/=?^_`{|}~-]+@[\p{L}\d-]+(\.[\p{L}\d-]+)*$/u.test(text);

/** Most logins are addresses. */
export const addressOf = ({ ID, email }: Pick<Recipient, 'ID' | 'email'>): string | null =>
  email || (isMailAddress(ID) ? ID : null);

export function mailModeOf(recipient: Recipient, kind: NoticeKind): MailMode {
  if (!recipient.active || !addressOf(recipient)) return 'none';
  // Tomorrow the person would no longer know when they left.
  return kind === 'clockRunning' ? 'immediate' : (recipient.mail ?? 'immediate');
}

/** Supplied by a feature above this one. */
export interface ReminderJudge {
  /** Without the reminders whose cause is gone. One that lists days keeps those that are left. */
  standing(notifications: Notification[]): Promise<Notification[]>;
}
