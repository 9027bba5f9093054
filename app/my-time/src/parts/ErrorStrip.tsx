import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { faultsOf } from '../api/http';

/** What went wrong, except for what the fields in `shownAt` say themselves. */
export function ErrorStrip({ error, shownAt = [] }: { error: Error | null; shownAt?: string[] }): ReactNode {
  return faultsOf(error)
    .filter(({ target }) => !target || !shownAt.includes(target))
    .map(({ message }, index) => (
      <div key={index} role="alert">
        <MessageStrip design="Negative" hideCloseButton>
          {message}
        </MessageStrip>
      </div>
    ));
}
