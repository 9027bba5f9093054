import { plain, type Module } from '../shared/definition';
import { CodeListRepository } from './code-list-repository';
import { DatabaseCompanyRepository, type CompanyRepository } from './company-repository';
import { ProjectRepository } from './project-repository';
import { PublicHolidayService } from './public-holiday-service';
import { ReferenceRepository } from './reference-repository';
import { WageTypeRepository } from './wage-type-repository';

export const companyModule = {
  repositories: {
    codeListRepository: plain(() => new CodeListRepository()),
    companyRepository: plain((): CompanyRepository => new DatabaseCompanyRepository()),
    projectRepository: plain(() => new ProjectRepository()),
    wageTypeRepository: plain(() => new WageTypeRepository()),
    referenceRepository: plain(() => new ReferenceRepository()),
  },
  services: {
    publicHolidays: plain(() => new PublicHolidayService()),
  },
} satisfies Module;
