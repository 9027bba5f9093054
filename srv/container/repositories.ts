import { AbsenceRepository } from '../repositories/absence-repository';
import { AttachmentRepository } from '../repositories/attachment-repository';
import { BalanceRepository } from '../repositories/balance-repository';
import { ClockRepository } from '../repositories/clock-repository';
import { DatabaseCompanyRepository, type CompanyRepository } from '../repositories/company-repository';
import { CorrectionRepository } from '../repositories/correction-repository';
import { DayRepository } from '../repositories/day-repository';
import { EntryViewRepository } from '../repositories/entry-view-repository';
import { HistoryRepository } from '../repositories/history-repository';
import { InstallationRepository } from '../repositories/installation-repository';
import { MonthRepository } from '../repositories/month-repository';
import { PersonRepository } from '../repositories/person-repository';
import { ProjectRepository } from '../repositories/project-repository';
import { ReferenceRepository } from '../repositories/reference-repository';
import { SchemaRepository } from '../repositories/schema-repository';
import { SessionRepository } from '../repositories/session-repository';
import { WorkloadRepository } from '../repositories/workload-repository';
import { plain } from './definition';

export const repositories = {
  absenceRepository: plain(() => new AbsenceRepository()),
  attachmentRepository: plain(() => new AttachmentRepository()),
  balanceRepository: plain(() => new BalanceRepository()),
  clockRepository: plain(() => new ClockRepository()),
  companyRepository: plain((): CompanyRepository => new DatabaseCompanyRepository()),
  correctionRepository: plain(() => new CorrectionRepository()),
  dayRepository: plain(() => new DayRepository()),
  entryViewRepository: plain(() => new EntryViewRepository()),
  historyRepository: plain(() => new HistoryRepository()),
  installationRepository: plain(() => new InstallationRepository()),
  monthRepository: plain(() => new MonthRepository()),
  personRepository: plain(() => new PersonRepository()),
  projectRepository: plain(() => new ProjectRepository()),
  referenceRepository: plain(() => new ReferenceRepository()),
  schemaRepository: plain(() => new SchemaRepository()),
  sessionRepository: plain(() => new SessionRepository()),
  workloadRepository: plain(() => new WorkloadRepository()),
};
