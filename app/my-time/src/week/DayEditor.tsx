import addIcon from '@ui5/webcomponents-icons/dist/add.js';
import copyIcon from '@ui5/webcomponents-icons/dist/copy.js';
import deleteIcon from '@ui5/webcomponents-icons/dist/delete.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useChange } from '../api/change';
import { isPlan } from '../api/days';
import { takesTimes, WORK } from '../api/kinds';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import { entryPath, write } from '../api/odata';
import type { Day, Entry } from '../api/types';
import { longDate } from '../lib/format';
import { Confirm } from '../parts/Confirm';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';
import { ChangedMeanwhile } from './ChangedMeanwhile';
import { DayKind, DayNote } from './DayFields';
import { basisOf, copiedFrom, draftOf, withNewLine, withoutPlannedBreak, type Draft } from './draft';
import { focusFault, focusLine, focusNextDay, keepFocus } from './focus';
import { Lines, targetsOfLines } from './Lines';
import { useOfferedBreak } from './offered-break';
import { CHANGED_MEANWHILE, saveDay } from './save-day';
import { useDraft } from './use-draft';

// Fingers need the larger fields.
const DENSITY = window.matchMedia('(pointer: coarse)').matches ? '' : 'ui5-content-density-compact';

export function DayEditor({ day, previous, userId }: { day: Day; previous?: Entry; userId?: string }): ReactNode {
  const { date, entry } = day;
  const me = useMe();
  const { types } = useLists();
  const { draft, dirty, setDraft } = useDraft(day, userId);
  const [unfolded, setUnfolded] = useState(false);
  const row = (): HTMLElement | null => document.getElementById(`day-${date}`);
  const saving = useChange(
    async (typed: Draft) => saveDay(userId ?? me.ID, date, types, typed),
    () => t.week.saved(longDate(date)),
  );
  const confirmable = isPlan(entry) && date <= me.today;
  const showsTimes = takesTimes(types, draft);
  const offeredBreak = useOfferedBreak(userId ?? me.ID, date, draft);
  const isRequested = Boolean(entry?.absenceRequest_ID ?? entry?.secondRequest_ID);

  const save = (typed = draft): void => {
    if (saving.isPending) return;
    // Not a callback of `mutate`, which would be skipped if the screen is left meanwhile.
    saving.mutateAsync(typed).then(
      () => {
        setDraft(undefined);
        keepFocus(row());
      },
      () => focusFault(row()),
    );
  };
  const discard = (): void => {
    setDraft(undefined);
    saving.reset();
  };
  const restructure = (next: Draft, lineToFocus: number): void => {
    // Errors point at lines by their number.
    saving.reset();
    flushSync(() => setDraft(next));
    focusLine(row(), lineToFocus);
  };
  const addLine = (): void => restructure(withNewLine(draft), -1);
  const onKeyDown = ({ key, shiftKey, target }: KeyboardEvent): void => {
    if (key !== 'Enter' || !(target as Element).matches('ui5-input, .project-search')) return;
    if (shiftKey) return showsTimes ? addLine() : undefined;
    if (dirty || confirmable) save();
    focusNextDay(row());
  };

  const isFree = day.targetMinutes === 0 && (!entry || (entry.source === 'GENERATED' && !isPlan(entry)));
  if (isFree && !dirty && !unfolded) {
    const unfold = (): void => {
      setUnfolded(true);
      restructure({ ...draft, entryType_code: WORK }, 0);
    };
    return (
      <div className={`row ${DENSITY}`}>
        <Button design="Transparent" icon={addIcon} onClick={unfold}>
          {t.week.addTime}
        </Button>
      </div>
    );
  }
  return (
    <div className={`editor ${DENSITY} ${dirty ? 'dirty' : ''}`} inert={saving.isPending} onKeyDown={onKeyDown}>
      <div className="inputs">
        {showsTimes && (
          <Lines
            draft={draft}
            error={saving.error}
            offeredBreak={offeredBreak}
            onChange={(next) => setDraft(isPlan(entry) ? withoutPlannedBreak(draftOf(entry), draft, next) : next)}
            onRemove={restructure}
          />
        )}
        <DayNote draft={draft} onChange={setDraft} />
        <ErrorStrip error={saving.error} shownAt={[CHANGED_MEANWHILE, ...(showsTimes ? targetsOfLines(draft) : [])]} />
        {dirty && !saving.isPending && draft.basis !== basisOf(entry) && (
          <ChangedMeanwhile entry={entry} onOverwrite={() => save({ ...draft, basis: basisOf(entry) })} />
        )}
      </div>
      <div className="row tools">
        <DayKind draft={draft} entry={entry} onChange={setDraft} />
        {showsTimes && <Button design="Transparent" icon={addIcon} tooltip={t.week.addLine} onClick={addLine} />}
        {previous && !isRequested && (
          <Button
            design="Transparent"
            icon={copyIcon}
            tooltip={t.week.copy}
            onClick={() => restructure(copiedFrom(previous, draft), 0)}
          />
        )}
        {entry && !isRequested && (
          <Confirm
            label={t.week.delete}
            question={t.week.deleteQuestion(longDate(date))}
            success={t.week.deleted}
            button={{ design: 'Transparent', icon: deleteIcon }}
            work={() => write('DELETE', entryPath(entry.ID)).then((deleted) => (discard(), deleted))}
          />
        )}
      </div>
      {(dirty || confirmable) && (
        <div className="row answers">
          {dirty && <span className="critical small">{t.week.unsaved}</span>}
          <Button design={dirty ? 'Emphasized' : 'Default'} onClick={() => save()}>
            {dirty ? t.week.save : t.week.confirm}
          </Button>
          {dirty && (
            <Button design="Transparent" onClick={discard}>
              {t.week.discard}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
