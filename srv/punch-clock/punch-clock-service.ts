import type { ReferenceValidator } from '../entries/reference-validator';
import { overlap, stretchesOf, workedIn, type Stretch } from '../entries/rules/stretch';
import { isPlanned, type TimeEntry } from '../entries/rules/time-entry';
import type { TimeEntryService } from '../entries/time-entry-service';
import type { HistoryService } from '../history/history-service';
import { differences } from '../history/rules/differences';
import type { PunchClock } from '../people/rules/person';
import type { PersonContext } from '../people/rules/person-context';
import { sum } from '../shared/collections';
import { addDays, type IsoDate } from '../shared/dates';
import { ConflictError, message, type Outcome } from '../shared/errors';
import type { SystemClock } from '../shared/system-clock';
import { hoursAndMinutes, instantOf, shortTime, timestampOf, type ClockTime, type Instant } from '../shared/times';
import type { PunchClockRepository } from './punch-clock-repository';
import { assertTakesWork, entryFor, unrecordedParts, withStretch } from './rules/booking';
import { breakSince, forgottenAfter, SENT_LATE } from './rules/moments';

interface Dependencies {
  punchClockRepository: PunchClockRepository;
  referenceValidator: ReferenceValidator;
  timeEntries: TimeEntryService;
  history: HistoryService;
  systemClock: SystemClock;
}

const TASK_FIELDS = ['project_ID', 'activity_code', 'note'] as const;

type RecordedClock = PunchClock & { endedAt?: string };

export type Task = Partial<Pick<PunchClock, (typeof TASK_FIELDS)[number]>>;

export type Punch = Task & { at?: string | null; punchId?: string | null };

interface Ending {
  /** When a punch that is sent late was made. */
  at?: string;
  /** The real end of a clock that was left running. */
  stated?: Instant;
  /** What is undefined stays as it was at the start. */
  task?: Task;
}

export interface ClockState extends Required<Task> {
  running: boolean;
  startedAt: string | null;
  startDate: IsoDate | null;
  startTime: ClockTime | null;
  elapsedMinutes: number;
  overdue: boolean;
  forgotten: boolean;
  breakSince: string | null;
}

/** The punch clock: starts stretches of work and turns them into bookings. */
export class PunchClockService {
  constructor(private readonly deps: Dependencies) {}

  stateOf(context: PersonContext, clock: PunchClock | null): ClockState {
    const { zone, now, settings } = context;
    const start = clock && instantOf(clock.startedAt);
    const elapsedMinutes = start === null ? 0 : Math.max(0, now - start);
    return {
      running: Boolean(clock),
      startedAt: clock?.startedAt ?? null,
      startDate: clock?.startDate ?? null,
      startTime: start === null ? null : zone.wallClock(start).time,
      elapsedMinutes,
      overdue: elapsedMinutes > settings.longestShiftMinutes,
      forgotten: elapsedMinutes >= forgottenAfter(context),
      breakSince: clock ? null : breakSince(context),
      project_ID: clock?.project_ID ?? null,
      activity_code: clock?.activity_code ?? null,
      note: clock?.note ?? null,
    };
  }

  /** Notes the ID of a new punch, which a refusal takes back with the rest of the transaction. */
  async isRepeated({ person, now }: PersonContext, punchId?: string | null): Promise<boolean> {
    const { punchClockRepository } = this.deps;
    if (!punchId) return false;
    if (await punchClockRepository.hasPunch(person.ID, punchId)) return true;
    await punchClockRepository.addPunch(person.ID, punchId, timestampOf(now));
    return false;
  }

  running({ person }: PersonContext): PunchClock {
    if (!person.clock) throw new ConflictError('NOT_CLOCKED_IN');
    return person.clock;
  }

  /** Starts now or, for a punch that is sent late, `at` that moment. */
  async start(context: PersonContext, task: Task, at?: string): Promise<ClockState> {
    const { punchClockRepository, referenceValidator, systemClock } = this.deps;
    const { person, now } = context;
    await referenceValidator.assertUsable(task);
    const start = at ? instantOf(at) : now;
    const startDate = await this.makeRoom(context, start, start + 1);

    // In the request's own minute, so that after a switch the two stretches touch.
    const seconds = systemClock.now().getTime() - now * 60_000;
    const running: PunchClock = {
      user_ID: person.ID,
      startedAt: at ?? new Date(now * 60_000 + Math.min(seconds, 59_999)).toISOString(),
      startDate,
      project_ID: task.project_ID || null,
      activity_code: task.activity_code || null,
      note: task.note || null,
      ...(at && { sentLate: true }),
    };
    await this.endBreak(context);
    await punchClockRepository.start(running);
    if (at) await this.recordClock(undefined, running, SENT_LATE);
    return this.stateOf(context, running);
  }

  async moveStart(context: PersonContext, startedAt: string): Promise<ClockState> {
    const clock = this.running(context);
    const [start, former] = [instantOf(startedAt), instantOf(clock.startedAt)];
    if (start === former) return this.stateOf(context, clock);
    const startDate = await this.makeRoom(context, start, Math.max(start + 1, former));
    const moved = { ...clock, startedAt, startDate, sentLate: true };
    await this.deps.punchClockRepository.stop(clock.user_ID);
    await this.deps.punchClockRepository.start(moved);
    await this.recordClock(clock, moved, SENT_LATE);
    return this.stateOf(context, moved);
  }

  beginBreak({ person }: PersonContext, start: Instant): Promise<void> {
    return this.deps.punchClockRepository.beginBreak(person.ID, timestampOf(start));
  }

  async endBreak({ person }: PersonContext): Promise<void> {
    if (person.pause) await this.deps.punchClockRepository.endBreak(person.ID);
  }

  /**
   * Books the running stretch, by default up to now. The result is the day, if there is one.
   * Whatever has become of that day since, the clock stops: its owner could not clock in again otherwise.
   */
  async stop(context: PersonContext, { at, stated, task }: Ending = {}): Promise<Outcome<TimeEntry | undefined>> {
    const running = this.running(context);
    const end = stated ?? (at ? instantOf(at) : context.now);
    const state = this.stateOf({ ...context, now: end }, running);
    if (state.overdue && stated === undefined) {
      const since = [running.startDate, shortTime(state.startTime ?? ''), hoursAndMinutes(state.elapsedMinutes)];
      throw new ConflictError('CLOCK_LEFT_RUNNING', since, 'endTime');
    }
    const clock = { ...(await this.withTask(running, task)), sentLate: running.sentLate || Boolean(at) };
    await this.deps.punchClockRepository.stop(clock.user_ID);
    const stretch = { start: instantOf(clock.startedAt), end, breakMin: 0 };
    const nearby = await this.around(context, stretch);
    const result = entryFor(context, stretch, nearby);
    if (stretch.end <= stretch.start) return { result, warnings: [message('UNDER_A_MINUTE')] };

    const parts = unrecordedParts(context, stretch, nearby);
    const recorded = workedIn(stretch) - sum(parts, workedIn);
    const outcome = {
      result,
      warnings: recorded > 0 ? [message('CLOCK_PARTLY_RECORDED', [hoursAndMinutes(recorded)])] : [],
    };
    for (const [index, part] of parts.entries()) {
      const booked = await this.book(context, clock, part, index === 0 ? nearby : await this.around(context, part));
      outcome.result = booked.result ?? outcome.result;
      outcome.warnings.push(...booked.warnings);
    }
    return outcome;
  }

  async discard(clock: PunchClock): Promise<void> {
    await this.deps.punchClockRepository.stop(clock.user_ID);
    await this.recordClock(clock);
  }

  /** Refuses now what could not be booked at the end of the day, and gives the date of `start`. */
  private async makeRoom(context: PersonContext, start: Instant, freeUntil: Instant): Promise<IsoDate> {
    const { zone } = context;
    const [minute, free] = [start + 1, freeUntil].map((end) => ({ start, end, breakMin: 0 })) as [Stretch, Stretch];
    const nearby = await this.around(context, minute);
    const taken = nearby.find((each) => stretchesOf(zone, each).some((booked) => overlap(booked, free)));
    if (taken) throw new ConflictError('CLOCK_OVERLAPS', [taken.workDate]);
    const [{ date }, entry] = [zone.wallClock(start), entryFor(context, minute, nearby)];
    assertTakesWork(context, date, entry);
    // A plan with a file stays until the first booking takes its place.
    if (entry && isPlanned(entry) && !entry.hasAttachments)
      await this.deps.timeEntries.save([{ context, before: entry }]);
    return date;
  }

  /** Only what changes is checked: a project that has become inactive since the start still takes this stretch. */
  private async withTask(clock: PunchClock, task: Task = {}): Promise<PunchClock> {
    const changes: Task = {};
    for (const field of TASK_FIELDS) {
      if (task[field] !== undefined && task[field] !== clock[field]) changes[field] = task[field] || null;
    }
    if (changes.project_ID || changes.activity_code) await this.deps.referenceValidator.assertUsable(changes);
    return { ...clock, ...changes };
  }

  private async book(
    context: PersonContext,
    clock: PunchClock,
    stretch: Stretch,
    nearby: TimeEntry[],
  ): Promise<Outcome<TimeEntry | undefined>> {
    const entry = entryFor(context, stretch, nearby);
    const [start, end] = [context.zone.wallClock(stretch.start), context.zone.wallClock(stretch.end)];
    try {
      assertTakesWork(context, start.date, entry);
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error;
      await this.recordClock({ ...clock, startedAt: timestampOf(stretch.start), endedAt: timestampOf(stretch.end) });
      return {
        result: entry,
        warnings: [message('CLOCK_NOT_BOOKED', [start.date, shortTime(start.time), shortTime(end.time)])],
      };
    }
    const options = {
      source: entry && !isPlanned(entry) ? undefined : ('CLOCK' as const),
      started: { project_ID: clock.project_ID, activity_code: clock.activity_code },
      nearby,
      reason: clock.sentLate ? SENT_LATE : undefined,
    };
    return this.deps.timeEntries.record(context, entry, withStretch(context, entry, clock, stretch), options);
  }

  /** For what no booking shows: a start that was given afterwards, and time that is not booked. */
  private recordClock(before?: RecordedClock, after?: RecordedClock, reason?: string): Promise<void> {
    const { user_ID, startDate } = (after ?? before) as RecordedClock;
    const about = { subject: 'RunningClocks', subjectID: user_ID, user_ID, date: startDate };
    const fields = ['startedAt', 'endedAt', ...TASK_FIELDS] as const;
    return this.deps.history.record(differences(about, fields, before, after), reason);
  }

  private around(context: PersonContext, { start }: Stretch): Promise<TimeEntry[]> {
    const { date } = context.zone.wallClock(start);
    return this.deps.timeEntries.around(context, addDays(date, -1), date);
  }
}
