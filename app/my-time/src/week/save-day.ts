import { loadEntries } from '../api/days';
import { ApiError } from '../api/http';
import type { Kind } from '../api/kinds';
import { entryPath, write, type Written } from '../api/odata';
import type { IsoDate } from '../lib/dates';
import { t } from '../texts';
import { basisOf, bodyOf, unreadable, type Draft } from './draft';
import { withOfferedBreak } from './offered-break';

/** The target of the fault that the day has changed since the typing began. */
export const CHANGED_MEANWHILE = 'revision';

export async function saveDay(userId: string, date: IsoDate, kinds: Kind[], draft: Draft): Promise<Written<unknown>> {
  const details = unreadable(kinds, draft).map((target) => ({
    target,
    message: target.endsWith('breakMin') ? t.errors.minutes : t.errors.time,
  }));
  if (details[0]) throw new ApiError(400, { ...details[0], details });

  const body = bodyOf(kinds, await withOfferedBreak(userId, date, draft));

  // Saving replaces the day's bookings, so it would drop one that the clock or another device has added.
  const [entry] = await loadEntries(userId, { from: date, to: date });
  if (basisOf(entry) !== draft.basis) throw new ApiError(409, { message: t.week.changed, target: CHANGED_MEANWHILE });
  return entry
    ? write('PATCH', entryPath(entry.ID), body)
    : write('POST', 'TimeEntries', { ...body, user_ID: userId, workDate: date, IsActiveEntity: true });
}
