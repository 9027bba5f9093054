import type { ReactNode } from 'react';
import { usePeople } from '../../api/people';
import { Loaded } from '../../parts/Loaded';
import { Page } from '../../parts/Page';
import { texts } from '../texts';

export default function People(): ReactNode {
  return (
    <Page title={texts.pages.people}>
      <Loaded query={usePeople()}>
        {(people) => (
          <ul className="card divided">
            {people.map(({ code, name }) => (
              <li key={code}>{name}</li>
            ))}
          </ul>
        )}
      </Loaded>
    </Page>
  );
}
