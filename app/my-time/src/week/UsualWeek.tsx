import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { useChange } from '../api/change';
import { useClock } from '../api/clock';
import { isPlan } from '../api/days';
import { useMe } from '../api/me';
import { act } from '../api/odata';
import type { Day } from '../api/types';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';
import { unsavedDates } from './kept-drafts';

/** Records the usual hours on every day so far about which nothing else is known. */
export function UsualWeek({ days }: { days: Day[] }): ReactNode {
  const { ID, today } = useMe();
  const clock = useClock().data;
  const dates = days
    .filter(({ entry, missing, date }) => (entry ? isPlan(entry) && entry.canEdit : missing || date === today))
    .filter(({ date, targetMinutes, closed }) => date <= today && targetMinutes > 0 && !closed)
    .filter(({ date, requests }) => requests.length === 0 && date !== clock?.startDate)
    .map(({ date }) => date);
  const change = useChange(
    () =>
      act<{ value: string[] }>('recordUsualDays', { dates: dates.filter((date) => !unsavedDates(ID).includes(date)) }),
    (recorded) => t.week.usualRecorded(recorded?.value.length ?? 0),
  );
  if (dates.length === 0) return null;
  return (
    <>
      <Button design="Emphasized" loading={change.isPending} onClick={() => change.mutate()}>
        {t.week.usual(dates.length)}
      </Button>
      <ErrorStrip error={change.error} shownAt={[]} />
    </>
  );
}
