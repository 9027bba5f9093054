import { useState, type ReactNode } from 'react';
import { session } from '../api/session-state';
import type { Me } from '../api/types';
import { initials } from '../lib/format';
import logo from '../logo.svg';
import { Bell } from '../notifications/Bell';
import { t } from '../texts';
import { BACK_OFFICE } from './route';
import { RunningClock } from './RunningClock';
import { UserMenu } from './UserMenu';

/** Without `me` it still lets a login that was refused sign out. */
export function Header({ me, children }: { me?: Me; children?: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const name = me?.name ?? session.get()?.user ?? '';
  const links = me && (
    <>
      <a href={BACK_OFFICE.entries}>{t.shell.timeEntries}</a>
      {me.isAdmin && <a href={BACK_OFFICE.administration}>{t.shell.administration}</a>}
    </>
  );
  return (
    <header className="shell">
      <a className="brand" href="#/today">
        <img src={logo} alt="" width="32" height="32" />
        Tagwerk
      </a>
      {children}
      <div className="shell-end">
        <div className="shell-links">{links}</div>
        {me?.isEmployee && <RunningClock />}
        {(me?.isEmployee || me?.isAdmin) && <Bell />}
        <button
          id="user"
          className="user"
          aria-label={t.shell.account(name)}
          aria-haspopup="dialog"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <span className="user-name">{name}</span>
          <span className="avatar" data-initials={initials(name)} />
        </button>
      </div>
      {open && (
        <UserMenu opener="user" name={name} links={links} hasProfile={me?.isEmployee} onClose={() => setOpen(false)} />
      )}
    </header>
  );
}
