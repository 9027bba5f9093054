import cds from '@sap/cds';
import { HandlerRegistry } from './cap/registry';
import { container } from './container/application';
import { HandlerSetup } from './container/handler-setup';

export class AdminService extends cds.ApplicationService {
  override async init(): Promise<void> {
    await super.init();
    HandlerSetup.create(container, new HandlerRegistry(this))
      .withDraftGuards()
      .withAccountHandlers()
      .withAdminHandlers()
      .withPrivacyHandlers()
      .withPersonnelHandlers()
      .build();
  }
}
