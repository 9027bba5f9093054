import missingIcon from '@ui5/webcomponents-icons/dist/error.js';
import holidayIcon from '@ui5/webcomponents-icons/dist/favorite.js';
import tripIcon from '@ui5/webcomponents-icons/dist/flight.js';
import vacationIcon from '@ui5/webcomponents-icons/dist/light-mode.js';
import workIcon from '@ui5/webcomponents-icons/dist/accept.js';
import planIcon from '@ui5/webcomponents-icons/dist/question-mark.js';
import sickIcon from '@ui5/webcomponents-icons/dist/stethoscope.js';
import leaveIcon from '@ui5/webcomponents-icons/dist/suitcase.js';
import timeOffIcon from '@ui5/webcomponents-icons/dist/history.js';
import { isPlan } from '../api/days';
import { nameIn, type Choice } from '../api/lists';
import type { Day } from '../api/types';
import { t } from '../texts';

/** Each kind of day has a sign of its own, so that none is told by colour alone. */
export interface Mark {
  look: string;
  icon?: string;
  label: string;
}

const LOOKS: Record<string, Omit<Mark, 'label'>> = {
  W: { look: 'work', icon: workIcon },
  B: { look: 'work', icon: tripIcon },
  V: { look: 'tone-good', icon: vacationIcon },
  L: { look: 'tone-good', icon: leaveIcon },
  S: { look: 'tone-warning', icon: sickIcon },
  F: { look: 'tone-info', icon: timeOffIcon },
  G: { look: 'tone-info', icon: timeOffIcon },
};

export function markOf(day: Day, types: Choice[]): Mark {
  const { entry } = day;
  if (day.missing) return { look: 'tone-bad', icon: missingIcon, label: t.day.missing };
  if (isPlan(entry)) return { look: 'plan', icon: planIcon, label: t.day.unconfirmed };
  const look = entry && LOOKS[entry.entryType_code];
  if (look) return { ...look, label: nameIn(types, entry.entryType_code) };
  if (day.holidayName || entry?.entryType_code === 'H') {
    return { look: 'holiday', icon: holidayIcon, label: nameIn(types, 'H') };
  }
  return { look: day.targetMinutes === 0 || entry ? 'free' : 'ahead', label: entry ? nameIn(types, 'O') : '' };
}
