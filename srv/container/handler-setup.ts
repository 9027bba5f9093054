import { accountHandlers } from '../accounts/handlers';
import { adminHandlers } from '../administration/handlers';
import { balanceHandlers } from '../balances/handlers';
import { abandonedDrafts } from '../cap/abandoned-drafts';
import { draftChildren } from '../cap/draft-children';
import { draftFilters } from '../cap/draft-filters';
import { draftKeys } from '../cap/draft-keys';
import { errorMapping } from '../cap/errors';
import { inputChecks } from '../cap/input';
import type { HandlerRegistry } from '../cap/registry';
import { queryOptions } from '../cap/query-options';
import { rowVersions } from '../cap/versions';
import { workLimits } from '../cap/work-limits';
import { monthHandlers } from '../closing/handlers';
import { attachmentHandlers } from '../entries/attachment-handlers';
import { draftHandlers } from '../entries/draft-handlers';
import { timeEntryHandlers } from '../entries/handlers';
import { exactAggregates } from '../entries/aggregate-handlers';
import { statusHandlers } from '../entries/status-handlers';
import { findingHandlers } from '../findings/handlers';
import { generationHandlers } from '../generation/handlers';
import { absenceHandlers, leaveAdminHandlers } from '../leave/handlers';
import { mailHandlers, notificationHandlers } from '../notifications/handlers';
import { payrollStatusHandlers } from '../payroll/status-handlers';
import { accessGuards } from '../people/access-handlers';
import { payrollRunHandlers } from '../payroll/handlers';
import { peopleHandlers } from '../people/handlers';
import { teamScope } from '../people/team-scope-handlers';
import { personnelHandlers } from '../personnel/handlers';
import { privacyHandlers } from '../privacy/handlers';
import { clockHandlers } from '../punch-clock/handlers';
import { setUpHandlers } from '../staff/handlers';
import { teamHandlers } from '../team/handlers';
import type { ServiceContainer } from './service-container';

type Feature = (registry: HandlerRegistry, container: ServiceContainer) => void;

/** Says which features a service has. Every service maps errors, limits its work and checks its input. */
export class HandlerSetup {
  private constructor(
    private readonly container: ServiceContainer,
    private readonly registry: HandlerRegistry,
  ) {}

  static create(container: ServiceContainer, registry: HandlerRegistry): HandlerSetup {
    return new HandlerSetup(container, registry).with(errorMapping, workLimits, queryOptions, inputChecks);
  }

  withAccountHandlers(): this {
    return this.with(accountHandlers);
  }

  withAccessGuards(): this {
    return this.with(accessGuards, teamScope);
  }

  /** After the access guards, so that only somebody who may see a row moves its draft aside. */
  withDraftGuards(): this {
    return this.with(draftFilters, draftKeys, draftChildren, rowVersions, abandonedDrafts);
  }

  withTimeEntryHandlers(): this {
    return this.with(timeEntryHandlers, draftHandlers, exactAggregates);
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

  withTeamHandlers(): this {
    return this.with(teamHandlers);
  }

  withFindingHandlers(): this {
    return this.with(findingHandlers);
  }

  withNotificationHandlers(): this {
    return this.with(notificationHandlers);
  }

  withPersonnelHandlers(): this {
    return this.with(personnelHandlers);
  }

  withPrivacyHandlers(): this {
    return this.with(privacyHandlers);
  }

  withAdminHandlers(): this {
    return this.with(
      adminHandlers,
      setUpHandlers,
      leaveAdminHandlers,
      payrollStatusHandlers,
      payrollRunHandlers,
      mailHandlers,
    );
  }

  build(): void {
    this.registry.apply();
  }

  private with(...features: Feature[]): this {
    for (const feature of features) feature(this.registry, this.container);
    return this;
  }
}
