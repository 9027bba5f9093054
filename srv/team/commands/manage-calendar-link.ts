import type { CalendarLinkRepository } from '../../accounts/calendar-link-repository';
import type { Session } from '../../cap/session';
import type { AccessService } from '../../people/access-service';
import { hasLeft } from '../../people/rules/approver';
import { NO_MONTHS } from '../../people/rules/person';
import { ConflictError } from '../../shared/errors';
import { hashOf, newSecret } from '../../shared/secrets';
import type { Site } from '../../notifications/site';
import type { SystemClock } from '../../shared/system-clock';

interface Dependencies {
  access: AccessService;
  calendarLinkRepository: CalendarLinkRepository;
  session: Session;
  site: Site;
  systemClock: SystemClock;
}

interface ShownLink {
  url: string | null;
  createdAt: string | null;
}

export class ManageCalendarLink {
  constructor(private readonly deps: Dependencies) {}

  async create(): Promise<ShownLink> {
    const { access, calendarLinkRepository, session, site, systemClock } = this.deps;
    const context = await access.forChanging();
    if (hasLeft(context)) throw new ConflictError('CALENDAR_LINK_AFTER_LEAVING');
    const [secret, createdAt] = [newSecret(), systemClock.now().toISOString()];
    const roles = { asApprover: session.hasApproverRole(), asAdmin: session.actor().isAdmin };
    await calendarLinkRepository.save(
      { user_ID: context.person.ID, createdAt, language: session.language(), ...roles },
      hashOf(secret),
    );
    return { url: `${site.origin}/calendar/${secret}.ics`, createdAt };
  }

  async own(): Promise<ShownLink> {
    const link = await this.deps.calendarLinkRepository.find({ user_ID: this.deps.session.actor().id });
    return { url: null, createdAt: link?.createdAt ?? null };
  }

  async end(userId?: string | null): Promise<void> {
    await this.deps.calendarLinkRepository.remove((await this.deps.access.person(userId, 'write', NO_MONTHS)).ID);
  }
}
