import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { useChange } from '../../api/change';
import { useMe } from '../../api/me';
import { act, type Written } from '../../api/odata';
import type { Day } from '../../api/types';
import type { IsoDate } from '../../lib/dates';
import { weekday } from '../../lib/format';
import { announce } from '../../parts/Notices';
import { locale } from '../../texts';
import { unsavedDates } from '../kept-drafts';
import { texts } from './texts';

interface Copied {
  date: IsoDate;
  outcome: 'copied' | keyof typeof texts.reasons;
}

const named = (rows: Copied[]): string => new Intl.ListFormat(locale).format(rows.map(({ date }) => weekday(date)));

/** Gives what it has done as its result, and a warning for each reason to leave a day out. */
async function copy(userId: string, days: Day[], daysBack: number): Promise<Written<string>> {
  const unsaved = unsavedDates(userId);
  const dates = days.map(({ date }) => date);
  const body = { dates: dates.filter((date) => !unsaved.includes(date)), daysBack };
  const rows = [
    ...((await act<{ value: Copied[] }>('copyDays', body)).result?.value ?? []),
    ...dates.filter((date) => unsaved.includes(date)).map((date): Copied => ({ date, outcome: 'unsaved' })),
  ];
  // Nobody misses the copy of a free weekend.
  const isFree = (date: IsoDate): boolean => days.some((day) => day.date === date && day.targetMinutes === 0);
  const told = rows.filter(({ date, outcome }) => outcome !== 'noSource' || !isFree(date));
  const having = (outcome: string): Copied[] => told.filter((row) => row.outcome === outcome);
  return {
    result: having('copied').length > 0 ? texts.copied(named(having('copied'))) : texts.nothingCopied,
    warnings: Object.entries(texts.reasons)
      .filter(([outcome]) => having(outcome).length > 0)
      .map(([outcome, reason]) => texts.skipped(named(having(outcome)), reason)),
  };
}

function CopyButton({ label, days, daysBack }: { label: string; days: Day[]; daysBack: number }): ReactNode {
  const { ID } = useMe();
  const change = useChange(
    () => copy(ID, days, daysBack),
    (done) => done,
  );
  const start = (): void => {
    if (!change.isPending) change.mutateAsync().catch(({ message }: Error) => announce(undefined, [message]));
  };
  return (
    <Button loading={change.isPending} onClick={start}>
      {label}
    </Button>
  );
}

/** `known` has the week before, and then the week itself. */
export function CopyDays({ known }: { known: Day[] }): ReactNode {
  const { today } = useMe();
  const days = known.slice(7);
  const isEmpty = ({ entry, employed, closed, date }: Day): boolean =>
    employed && !closed && date <= today && (!entry || entry.source === 'GENERATED');
  const hasWork = ({ entry }: Day): boolean => Boolean(entry?.workedMinutes);
  const present = days.find(({ date }) => date === today);
  const latest = known.findLast((day) => day.date < today && hasWork(day));
  const daysBack = present && latest ? known.indexOf(present) - known.indexOf(latest) : 0;
  return (
    <>
      {present && latest && isEmpty(present) && (
        <CopyButton
          label={daysBack === 1 ? texts.copyYesterday : texts.copyDay(weekday(latest.date))}
          days={[present]}
          daysBack={daysBack}
        />
      )}
      {days.some((day, index) => isEmpty(day) && known[index]?.entry?.workedMinutes) && (
        <CopyButton label={texts.copyWeek} days={days} daysBack={7} />
      )}
    </>
  );
}
