import { isDate, type IsoDate } from '../lib/dates';
import { keysAfter, recall, remember } from '../lib/storage';
import type { Draft } from './draft';

// The tab keeps what is typed into a day over a change of screen, a reload or a new sign-in.
const AREA = 'sessionStorage';
const keyOf = (userId: string, date: IsoDate): string => `draft.${userId}.${date}`;

/** What an admin types into somebody's day is kept under the admin's login, and goes with their own drafts. */
export const keeperOf = (login: string, owner = login): string => (owner === login ? login : `${login}.for.${owner}`);
export const keptDraft = (userId: string, date: IsoDate): Draft | undefined => recall(keyOf(userId, date), AREA);
export const keepDraft = (userId: string, date: IsoDate, draft?: Draft): void =>
  remember(keyOf(userId, date), draft, AREA);
export const unsavedDates = (userId: string): IsoDate[] => keysAfter(keyOf(userId, ''), AREA).filter(isDate).sort();
