import { accountsModule } from '../accounts/module';
import { administrationModule } from '../administration/module';
import { balancesModule } from '../balances/module';
import { capModule } from '../cap/module';
import { closingModule } from '../closing/module';
import { companyModule } from '../company/module';
import { entriesModule } from '../entries/module';
import { exportModule } from '../export/module';
import { findingsModule } from '../findings/module';
import { generationModule } from '../generation/module';
import { historyModule } from '../history/module';
import { importModule } from '../import/module';
import { installationModule } from '../installation/module';
import { leaveModule } from '../leave/module';
import { notificationsModule } from '../notifications/module';
import { payrollModule } from '../payroll/module';
import { peopleModule } from '../people/module';
import { personnelModule } from '../personnel/module';
import { privacyModule } from '../privacy/module';
import { punchClockModule } from '../punch-clock/module';
import { remindersModule } from '../reminders/module';
import { sharedModule } from '../shared/module';
import { staffModule } from '../staff/module';
import { teamModule } from '../team/module';

/** Every feature, from the bottom up. */
export const MODULES = [
  sharedModule,
  capModule,
  companyModule,
  peopleModule,
  historyModule,
  notificationsModule,
  accountsModule,
  entriesModule,
  balancesModule,
  findingsModule,
  closingModule,
  leaveModule,
  punchClockModule,
  generationModule,
  administrationModule,
  importModule,
  payrollModule,
  remindersModule,
  teamModule,
  staffModule,
  personnelModule,
  exportModule,
  privacyModule,
  installationModule,
] as const;
