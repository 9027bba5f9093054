import type { AccessService } from '../../people/access-service';
import type { PersonContextService } from '../../people/person-context-service';
import { NO_MONTHS } from '../../people/rules/person';
import { ascending } from '../../shared/collections';
import { asLeaver, deletedAsLeaver, type Leaver } from '../rules/retention';
import type { TraceRepository } from '../trace-repository';

interface Dependencies {
  access: AccessService;
  personContexts: PersonContextService;
  traceRepository: TraceRepository;
}

export class GetLeavers {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<Leaver[]> {
    const { access, personContexts, traceRepository } = this.deps;
    const company = await personContexts.companyContext();
    const left = (await access.everyoneReadable(NO_MONTHS))
      .flatMap((context) => asLeaver(context) ?? [])
      .filter(({ lastDay }) => lastDay < company.today);
    const deleted = (await traceRepository.deletions()).map((deletion) => deletedAsLeaver(deletion, company));
    return [...left, ...deleted].sort(ascending(({ lastDay }) => lastDay));
  }
}
