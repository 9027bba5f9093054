import type { PersonContext } from '../../people/rules/person-context';
import { breakSince } from '../../punch-clock/rules/moments';
import { instantOf } from '../../shared/times';
import type { TeamDate } from './calendar';

export interface Presence {
  presence: 'present' | 'break' | 'forgotten' | 'away' | 'free' | 'out';
  since: string | null;
}

/** The clock comes first: whoever works on a day off is there. `today` is missing on an ordinary working day. */
export function presenceOf(context: PersonContext, today?: TeamDate): Presence {
  const { person, now, settings } = context;
  if (person.clock) {
    const isOverdue = now - instantOf(person.clock.startedAt) > settings.longestShiftMinutes;
    return { presence: isOverdue ? 'forgotten' : 'present', since: person.clock.startedAt };
  }
  const since = breakSince(context);
  if (since) return { presence: 'break', since };
  if (today?.state === 'away') return { presence: 'away', since: null };
  return { presence: context.calendar.dueShare(context.today) === 0 ? 'free' : 'out', since: null };
}
