import type { RequestHandler } from 'express';
import cds from '@sap/cds';
import type { Actor } from '../shared/actor';
import { ForbiddenError } from '../shared/errors';
import { languageOf, type Language } from '../shared/language';

const APPROVER = 'TimeTrackingApprover';
const grants = new WeakMap<cds.User, string[]>();
const hadRole = new WeakMap<cds.User, boolean>();

/** CAP shares one object between all requests of a mocked login, and rights are worked out for each request. */
export const ownUser: RequestHandler = (_req, _res, next) => {
  const { context } = cds;
  if (context?.user && !grants.has(context.user)) context.user = Object.create(context.user) as cds.User;
  next();
};

/** Who is asking, and in which language, from the request's context. */
export class Session {
  actor(): Actor {
    const user = cds.context?.user;
    if (!user?.id) throw new ForbiddenError('NOT_SIGNED_IN');
    const [isAdmin, granted] = [user.is('TimeTrackingAdmin'), grants.get(user)];
    return { id: user.id, isAdmin, approvesFor: granted ?? (isAdmin ? [user.id] : []) };
  }

  /** Whether the login has the role, whatever `approveFor` has made of it. */
  hasApproverRole(): boolean {
    const user = cds.context?.user;
    return Boolean(user && (hadRole.get(user) ?? user.is(APPROVER)));
  }

  /** Says whose people the caller decides on, to the commands and to `@restrict`, as `$user.approvesFor`. */
  approveFor(approverIds: string[]): void {
    const user = cds.context?.user as cds.User;
    hadRole.set(user, this.hasApproverRole());
    grants.set(user, approverIds);
    const { [APPROVER]: _given, ...roles } = user.roles as unknown as Record<string, unknown>;
    // Whoever loses the role keeps the right to their own data.
    const own = approverIds.length > 0 ? { [APPROVER]: true } : hadRole.get(user) && { TimeTrackingUser: true };
    const changed = { roles: { ...roles, ...own }, attr: { ...user.attr, approvesFor: approverIds } };
    for (const [name, value] of Object.entries(changed))
      Object.defineProperty(user, name, { value, configurable: true });
  }

  /** Stands for the request as a whole. */
  request(): object {
    return cds.context?.http?.req ?? cds.context ?? {};
  }

  language(): Language {
    return languageOf(cds.context?.locale);
  }
}
