import type { AccessService } from '../../people/access-service';
import { NO_MONTHS } from '../../people/rules/person';
import { ascending } from '../../shared/collections';
import { retentionOf, type Retention } from '../rules/retention';

interface Dependencies {
  access: AccessService;
}

export interface Leaver extends Retention {
  user_ID: string;
  userName: string;
  personnelNumber: string | null;
}

export class GetLeavers {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<Leaver[]> {
    return (await this.deps.access.everyoneReadable(NO_MONTHS))
      .flatMap((context) => {
        const [{ ID, name, personnelNumber }, retention] = [context.person, retentionOf(context)];
        if (!retention || retention.lastDay >= context.today) return [];
        return { user_ID: ID, userName: name, personnelNumber, ...retention };
      })
      .sort(ascending(({ lastDay }) => lastDay));
  }
}
