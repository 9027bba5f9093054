import cds from '@sap/cds';
import { container } from './container/application';
import { HandlerSetup } from './handlers/handler-setup';
import { HandlerRegistry } from './handlers/registry';

export class TrackService extends cds.ApplicationService {
  override async init(): Promise<void> {
    await super.init();
    HandlerSetup.create(container, new HandlerRegistry(this))
      .withAccessGuards()
      .withTimeEntryHandlers()
      .withAttachmentHandlers()
      .withStatusHandlers()
      .withGenerationHandlers()
      .withBalanceHandlers()
      .withPeopleHandlers()
      .withClockHandlers()
      .withAbsenceHandlers()
      .withMonthHandlers()
      .withReportHandlers()
      .withNotificationHandlers()
      .build();
  }
}
