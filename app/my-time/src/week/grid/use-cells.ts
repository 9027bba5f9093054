import { useEffect, useRef, useState } from 'react';
import { useChange } from '../../api/change';
import { faultsOf } from '../../api/http';
import { act } from '../../api/odata';
import type { IsoDate } from '../../lib/dates';
import { parseCellHours } from '../../lib/hours';
import { duration } from '../../lib/times';
import { announce } from '../../parts/Notices';
import { texts } from './texts';
import { useUnsaved } from '../use-unsaved';

export interface Cell {
  /** '' stands for no project. */
  project: string;
  date: IsoDate;
  name: string;
  minutes: number;
}

/** What is typed into a cell and not stored yet. */
export interface Edit {
  text: string;
  sent?: boolean;
  fault?: string;
  /** The service would do it, once the user agrees to lose recorded times. */
  asks?: boolean;
}

export interface Cells {
  editOf: (cell: Cell) => Edit | undefined;
  type: (cell: Cell, text: string) => void;
  save: (cell: Cell, shorten?: boolean) => void;
  discard: (cell: Cell) => void;
}

const keyOf = ({ project, date }: Cell): string => `${date} ${project}`;

// The order of a day's bookings is that of the typing, however fast it is.
let queue: Promise<unknown> = Promise.resolve();
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work, work);
  queue = result;
  return result;
}

export function useCells(): Cells {
  const [edits, setEdits] = useState<Record<string, Edit | undefined>>({});
  const shown = useRef(false);
  const refused = useRef(new Map<string, string>());
  useEffect(() => {
    const left = refused.current;
    shown.current = true;
    return () => {
      shown.current = false;
      // After the change of screen, which clears the notices.
      if (left.size > 0) setTimeout(() => announce(undefined, [...left.values()]));
    };
  }, []);
  const dirty = Object.values(edits).some(Boolean);
  useUnsaved(dirty);
  const booking = useChange(
    ({ date, project, minutes, shorten }: Cell & { shorten: boolean }) =>
      inTurn(() => act('bookHours', { workDate: date, project_ID: project || null, minutes, shorten })),
    (_, { minutes, name }) => texts.booked(duration(minutes), name),
  );
  const set = (cell: Cell, edit?: Edit): void => {
    refused.current.delete(keyOf(cell));
    setEdits((all) => ({ ...all, [keyOf(cell)]: edit }));
  };
  /** Whoever leaves the grid still hears of hours that were not booked. */
  const noteRefusal = (cell: Cell, fault: string): void => {
    refused.current.set(keyOf(cell), texts.notBooked(cell.name, fault));
    if (!shown.current) announce(undefined, [...refused.current.values()]);
  };

  const save = (cell: Cell, shorten = false): void => {
    const edit = edits[keyOf(cell)];
    if (!edit || edit.sent || (edit.asks && !shorten)) return;
    const { text } = edit;
    const minutes = parseCellHours(text);
    if (minutes === undefined) {
      set(cell, { text, fault: texts.unreadable(text) });
      return noteRefusal(cell, texts.unreadable(text));
    }
    const sent = { text, sent: true };
    // What was typed into the cell meanwhile stays.
    const settle = (next?: Edit): void =>
      setEdits((all) => (all[keyOf(cell)] === sent ? { ...all, [keyOf(cell)]: next } : all));
    set(cell, sent);
    booking.mutateAsync({ ...cell, minutes, shorten }).then(
      () => settle(),
      (error: Error) => {
        const fault = faultsOf(error)[0] ?? { message: error.message };
        settle({ text, fault: fault.message, asks: fault.code === 'HOURS_CUT_TIMES' });
        noteRefusal(cell, fault.message);
      },
    );
  };
  return { editOf: (cell) => edits[keyOf(cell)], type: (cell, text) => set(cell, { text }), save, discard: set };
}
