import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { admin } from '../api/admin';
import { useChange } from '../api/change';
import { hasAccounts, session } from '../api/session-state';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Loaded } from '../parts/Loaded';
import { Card } from '../parts/Page';
import { useAccounts, type AccountState, type Invitation } from './api';
import { CopyButton, Secret } from './Secret';
import { texts } from './texts';

/** Invites all who have no password yet. Under other logins there is nothing to show. */
export function InvitePeople(): ReactNode {
  return hasAccounts() && <Invitations />;
}

function Invitations(): ReactNode {
  return (
    <Card title={texts.invitePeople}>
      <Loaded query={useAccounts()}>
        {(all) => <Invite people={all.filter(({ active, hasLeft }) => active && !hasLeft)} />}
      </Loaded>
    </Card>
  );
}

function Invite({ people }: { people: AccountState[] }): ReactNode {
  const [again, setAgain] = useState(false);
  const lacking = people.filter(({ hasPassword }) => !hasPassword);
  const waiting = lacking.filter(({ invitedUntil }) => !invitedUntil);
  const userIds = (again ? lacking : waiting).map(({ userId }) => userId);
  const invite = useChange((byMail: boolean) =>
    admin.act<{ value: Invitation[] }>('invitePeople', { userIds, byMail }),
  );
  const send = (byMail: boolean): void => invite.mutate(byMail, { onSuccess: () => setAgain(false) });
  const canMail = session.get()?.canMail;
  return (
    <>
      <p>{texts.standing(people.length - lacking.length, lacking.length - waiting.length, waiting.length)}</p>
      {lacking.length > waiting.length && (
        <label className="row tick">
          <input type="checkbox" checked={again} onChange={({ target }) => setAgain(target.checked)} />
          {texts.includeInvited}
        </label>
      )}
      {userIds.length > 0 && (
        <div className="row">
          {canMail && (
            <Button design="Emphasized" disabled={invite.isPending} onClick={() => send(true)}>
              {texts.mailAll(userIds.length)}
            </Button>
          )}
          <Button design={canMail ? 'Default' : 'Emphasized'} disabled={invite.isPending} onClick={() => send(false)}>
            {texts.linkAll(userIds.length)}
          </Button>
          {!canMail && <p className="muted">{texts.noMail}</p>}
        </div>
      )}
      <ErrorStrip error={invite.error} />
      <Outcome invitations={invite.data?.result?.value ?? []} />
    </>
  );
}

/** As a cell of a spreadsheet, in which no name may become a formula. */
const cell = (text: string): string => text.replace(/\s+/g, ' ').replace(/^(?=\s*[=+\-@"])/, "'");

function Outcome({ invitations }: { invitations: Invitation[] }): ReactNode {
  const links = invitations.flatMap(({ userId, name, url }) => (url ? { userId, name, url } : []));
  const table = links.map(({ name, userId, url }) => [name, userId, url].map(cell).join('\t')).join('\n');
  return (
    <>
      {invitations.length > links.length && <p role="status">{texts.mailedCount(invitations.length - links.length)}</p>}
      {links.length > 0 && (
        <>
          <p role="status">{texts.linkHelp}</p>
          <div className="row">
            <CopyButton text={table} label={texts.copyAll} />
          </div>
          <ul className="stack">
            {links.map(({ userId, name, url }) => (
              <li key={userId}>
                <strong>{name}</strong>
                <Secret label={texts.linkFor(name)} text={url} />
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}
