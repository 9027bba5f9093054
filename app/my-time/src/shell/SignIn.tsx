import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { signInAs } from '../api/session';
import type { Login } from '../api/session-state';
import { initials } from '../lib/format';
import logo from '../logo.svg';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';

export function SignIn({ logins }: { logins: Login[] }): ReactNode {
  return (
    <main className="sign-in">
      <div className="card stack">
        <img src={logo} alt="" width="56" height="56" />
        <h1>{t.shell.welcome}</h1>
        <p className="muted">{t.shell.pickLogin}</p>
        <LoginList logins={logins} />
      </div>
    </main>
  );
}

function roleOf({ roles }: Login): string {
  if (roles.includes('TimeTrackingAdmin')) return t.shell.roles.admin;
  return roles.includes('TimeTrackingApprover') ? t.shell.roles.approver : t.shell.roles.employee;
}

export function LoginList({ logins }: { logins: Login[] }): ReactNode {
  const signIn = useMutation({ mutationFn: signInAs });
  return (
    <div className="logins">
      {logins.map((login) => (
        <button key={login.id} onClick={() => signIn.mutate(login.id)}>
          <span className="avatar" data-initials={initials(login.name)} aria-hidden />
          <span>
            <strong>{login.name}</strong>
            <span className="muted">{roleOf(login)}</span>
          </span>
        </button>
      ))}
      <ErrorStrip error={signIn.error} />
    </div>
  );
}
