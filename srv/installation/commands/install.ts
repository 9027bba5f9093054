import type { HolidayLibraryService } from '../../administration/holiday-library-service';
import type { Environment } from '../../cap/environment';
import type { DemoCompanyService } from '../demo-company-service';
import type { InstallationRepository } from '../installation-repository';
import type { SchemaRepository } from '../schema-repository';

/** Converts the data of an older format, once the tables have their new shape. */
interface Migration {
  run(): Promise<void>;
}

interface Dependencies {
  schemaRepository: SchemaRepository;
  installationRepository: InstallationRepository;
  demoCompany: DemoCompanyService;
  absencesMigration: Migration;
  monthsMigration: Migration;
  holidayLibrary: HolidayLibraryService;
  environment: Environment;
}

/** Brings a new or older database to this version. It is one transaction, so a crash leaves the old state. */
export class Install {
  constructor(private readonly deps: Dependencies) {}

  async initialize(): Promise<void> {
    await this.deps.schemaRepository.upgrade(() => this.complete());
  }

  /** Makes the tables of an empty database, lets `fill` put a company in, and upgrades that. */
  async startWith(fill: () => Promise<void>): Promise<void> {
    const seed = (): Promise<void> => fill().then(() => this.complete());
    await this.deps.schemaRepository.upgrade(seed, { mustBeEmpty: true });
  }

  private async complete(): Promise<void> {
    const { installationRepository, demoCompany, environment } = this.deps;
    const isNew = await installationRepository.ensureSettings();
    await installationRepository.addNewCodes();
    if (isNew && environment.wantsDemoData) await demoCompany.create();
    await this.migrate(isNew);
    await this.deps.holidayLibrary.follow();
  }

  private async migrate(isNew: boolean): Promise<void> {
    const { installationRepository, absencesMigration, monthsMigration } = this.deps;
    // In the order in which they must run. A name never changes.
    const migrations = Object.entries({ absences: absencesMigration, 'stored months': monthsMigration });
    const done = await installationRepository.migrated();
    const due = migrations.filter(([name]) => !done.includes(name));
    if (!isNew) for (const [, migration] of due) await migration.run();
    if (due.length > 0) await installationRepository.setMigrated(migrations.map(([name]) => name));
  }
}
