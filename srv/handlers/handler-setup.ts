import type { ServiceContainer } from '../container/service-container';
import { absenceHandlers } from './absences';
import { accessGuards } from './access';
import { adminHandlers } from './admin';
import { attachmentHandlers } from './attachments';
import { balanceHandlers } from './balances';
import { clockHandlers } from './clock';
import { draftHandlers } from './drafts';
import { errorMapping } from './errors';
import { findingHandlers } from './findings';
import { generationHandlers } from './generation';
import { inputChecks } from './input';
import { monthHandlers } from './months';
import { mailHandlers, notificationHandlers } from './notifications';
import { peopleHandlers } from './people';
import { projectHoursHandlers } from './project-hours';
import type { HandlerRegistry } from './registry';
import { statusHandlers } from './status';
import { teamScope } from './team-scope';
import { timeEntryHandlers } from './time-entries';

type Feature = (registry: HandlerRegistry, container: ServiceContainer) => void;

/** Says which features a service has. Every service maps errors and checks its input. */
export class HandlerSetup {
  private constructor(
    private readonly container: ServiceContainer,
    private readonly registry: HandlerRegistry,
  ) {}

  static create(container: ServiceContainer, registry: HandlerRegistry): HandlerSetup {
    return new HandlerSetup(container, registry).with(errorMapping, inputChecks);
  }

  withAccessGuards(): this {
    return this.with(accessGuards, teamScope);
  }

  withTimeEntryHandlers(): this {
    return this.with(timeEntryHandlers, draftHandlers);
  }

  withAttachmentHandlers(): this {
    return this.with(attachmentHandlers);
  }

  withStatusHandlers(): this {
    return this.with(statusHandlers);
  }

  withGenerationHandlers(): this {
    return this.with(generationHandlers);
  }

  withBalanceHandlers(): this {
    return this.with(balanceHandlers);
  }

  withPeopleHandlers(): this {
    return this.with(peopleHandlers);
  }

  withClockHandlers(): this {
    return this.with(clockHandlers);
  }

  withAbsenceHandlers(): this {
    return this.with(absenceHandlers);
  }

  withMonthHandlers(): this {
    return this.with(monthHandlers);
  }

  withReportHandlers(): this {
    return this.with(findingHandlers, projectHoursHandlers);
  }

  withNotificationHandlers(): this {
    return this.with(notificationHandlers);
  }

  withAdminHandlers(): this {
    return this.with(adminHandlers, mailHandlers);
  }

  build(): void {
    this.registry.apply();
  }

  private with(...features: Feature[]): this {
    for (const feature of features) feature(this.registry, this.container);
    return this;
  }
}
