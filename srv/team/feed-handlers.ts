import { Router } from 'express';
import { rateLimit } from 'express-rate-limit';
import ical, { ICalEventTransparency } from 'ical-generator';
import { responseError } from '../cap/errors';
import { route } from '../cap/file-routes';
import { translate } from '../cap/translate';
import type { ServiceContainer } from '../container/service-container';
import { addDays } from '../shared/dates';
import { message } from '../shared/errors';
import { hashOf } from '../shared/secrets';
import type { Feed } from './commands/get-calendar-feed';

const READINGS_A_MINUTE = 20;
const REFRESH_SECONDS = 3600;

function calendarOf({ language, events }: Feed, now: Date): string {
  const name = translate(message('FEED_NAME'), language);
  const calendar = ical({ name, prodId: '//Tagwerk//Absences//EN', ttl: REFRESH_SECONDS });
  for (const { userId, userName, isHalf, from, to } of events) {
    calendar.createEvent({
      id: `${hashOf(`${userId}/${from}`).slice(0, 32)}@tagwerk`,
      stamp: now,
      allDay: true,
      start: new Date(from),
      // iCalendar's end is the first day after.
      end: new Date(addDays(to, 1)),
      summary: translate(message(isHalf ? 'FEED_HALF_DAY' : 'FEED_AWAY', [userName]), language),
      // A colleague's absence does not make the reader busy.
      transparency: ICalEventTransparency.TRANSPARENT,
    });
  }
  return calendar.toString();
}

/** In front of the login, since calendar programs cannot sign in. */
export function calendarFeedRoutes(container: ServiceContainer): Router {
  const limit = rateLimit({
    windowMs: 60_000,
    limit: READINGS_A_MINUTE,
    keyGenerator: (req) => String(req.params[0]),
    validate: false,
    legacyHeaders: false,
    handler: (_req, _res, next) => next(responseError(429, 'TOO_MANY_REQUESTS', [READINGS_A_MINUTE])),
  });
  return Router().get(
    /^\/calendar\/([\w-]{43})\.ics$/,
    limit,
    route(async (req, res) => {
      const feed = await container.getCommand('getCalendarFeed').execute(String(req.params[0]));
      res.type('text/calendar; charset=utf-8').send(calendarOf(feed, container.getService('systemClock').now()));
    }),
  );
}
