import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { admin } from '../api/admin';
import { useChange } from '../api/change';
import { useMe } from '../api/me';
import { inPath } from '../api/odata';
import { hasAccounts, session } from '../api/session-state';
import { moment } from '../lib/format';
import { Badge } from '../parts/Badge';
import { Confirm } from '../parts/Confirm';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Loaded } from '../parts/Loaded';
import { Card } from '../parts/Page';
import { useAccounts, type AccountState, type Invitation } from './api';
import { Secret } from './Secret';
import { texts } from './texts';

/** How a person signs in, for HR. Under other logins there is nothing to show. */
export function PersonAccess({ userId }: { userId: string }): ReactNode {
  return hasAccounts() && <Access key={userId} userId={userId} />;
}

function Access({ userId }: { userId: string }): ReactNode {
  return (
    <Card title={texts.access}>
      <Loaded query={useAccounts(userId)}>
        {([account]) =>
          account && (
            <>
              <Standing {...account} />
              {account.active && <Invite {...account} />}
              <Rights {...account} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

function Standing({ active, hasPassword, invitedUntil, hasSecondFactor, isAdmin, tokens }: AccountState): ReactNode {
  const { timeZone } = useMe();
  return (
    <div className="row">
      {!active && <Badge tone="bad">{texts.deactivated}</Badge>}
      {hasPassword && <Badge tone="good">{texts.hasPassword}</Badge>}
      {invitedUntil && <Badge tone="info">{texts.invitedUntil(moment(invitedUntil, timeZone))}</Badge>}
      {!hasPassword && !invitedUntil && <Badge tone="warning">{texts.notInvited}</Badge>}
      {hasSecondFactor && <Badge tone="good">{texts.secondFactor}</Badge>}
      {isAdmin && <Badge tone="info">{texts.admin}</Badge>}
      {tokens > 0 && <Badge>{texts.tokenCount(tokens)}</Badge>}
    </div>
  );
}

function Invite({ userId, name, address, hasPassword }: AccountState): ReactNode {
  const invite = useChange((byMail: boolean) => admin.act<Invitation>('invitePerson', { userId, byMail }));
  const { url, mailedTo } = invite.data?.result ?? {};
  return (
    <>
      <div className="row">
        {address && session.get()?.canMail && (
          <Button disabled={invite.isPending} onClick={() => invite.mutate(true)}>
            {hasPassword ? texts.resetByMail : texts.inviteByMail}
          </Button>
        )}
        <Button disabled={invite.isPending} onClick={() => invite.mutate(false)}>
          {hasPassword ? texts.resetByLink : texts.inviteByLink}
        </Button>
      </div>
      {(url ?? mailedTo) && <p role="status">{mailedTo ? texts.mailedTo(mailedTo) : texts.linkHelp}</p>}
      {url && <Secret label={texts.linkFor(name)} text={url} />}
      <ErrorStrip error={invite.error} />
    </>
  );
}

function Rights({ userId, name, isAdmin, hasSecondFactor, tokens }: AccountState): ReactNode {
  const isOwn = useMe().ID === userId;
  return (
    <div className="row">
      <Confirm
        label={isAdmin ? texts.removeAdmin : texts.makeAdmin}
        question={isAdmin ? texts.removeAdminQuestion(name) : texts.makeAdminQuestion(name)}
        success={texts.saved}
        work={() => admin.write('PATCH', `Users(ID=${inPath(userId)},IsActiveEntity=true)`, { isAdmin: !isAdmin })}
      />
      {hasSecondFactor && !isOwn && (
        <Confirm
          label={texts.resetFactor}
          question={texts.resetFactorQuestion(name)}
          success={texts.saved}
          work={() => admin.act('resetSecondFactor', { userId })}
        />
      )}
      {tokens > 0 && (
        <Confirm
          label={texts.revokeTokens}
          question={texts.revokeTokensQuestion(name)}
          success={texts.revoked}
          work={() => admin.act('revokeTokens', { userId })}
        />
      )}
    </div>
  );
}
