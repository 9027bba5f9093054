import type { Session } from '../cap/session';
import type { SystemClock } from '../shared/system-clock';
import type { HistoryRepository } from './history-repository';
import { snapshotDifferences, type Difference, type Snapshot, type Subject } from './rules/differences';

interface Dependencies {
  historyRepository: HistoryRepository;
  session: Session;
  systemClock: SystemClock;
}

const LONGEST = { field: 40, value: 5000 };

/** A field that a company has added can be longer than the history's. */
const cut = (text: string | null, length: number): string | null =>
  text && text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;

export class HistoryService {
  constructor(private readonly deps: Dependencies) {}

  /** Part of the change's transaction: there is no change without its record. */
  async record(differences: Difference[], reason: string | null = null): Promise<void> {
    const { historyRepository, session, systemClock } = this.deps;
    const [changedAt, changedBy] = [systemClock.now().toISOString(), session.actor().id];
    // Named one by one: spreading rows of many shapes was a twentieth of an import's time.
    await historyRepository.append(
      differences.map(({ subject, subjectID, user_ID, entryID, date, action, field, oldValue, newValue }) => ({
        subject,
        subjectID,
        user_ID,
        entryID,
        date,
        action,
        changedAt,
        changedBy,
        reason,
        field: cut(field, LONGEST.field),
        oldValue: cut(oldValue, LONGEST.value),
        newValue: cut(newValue, LONGEST.value),
      })),
    );
  }

  /** For rows that CAP writes: notes them as they are. The result says later how they differ from that. */
  async watch(about: Omit<Subject, 'subjectID'>, where: Record<string, string>): Promise<() => Promise<Difference[]>> {
    const read = (): Promise<Snapshot[]> => this.deps.historyRepository.snapshots(about.subject, where);
    const before = await read();
    return async () => snapshotDifferences(about, before, await read());
  }
}
