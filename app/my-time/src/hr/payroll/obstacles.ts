import { monthAndYear } from '../../lib/format';
import type { Status } from './status';
import { texts } from './texts';

export interface Obstacle {
  text: string;
  /** The service refuses to go on while it lasts. The others are warnings. */
  blocks: boolean;
}

export function obstaclesOf(row: Status): Obstacle[] {
  const { missingDates, clockRunsSince, openRequests, earlierOpenMonth, personnelNumberFault } = row;
  const words = texts.obstacles;
  return [
    missingDates.length > 0 && { text: words.missingDays(missingDates.length), blocks: true },
    clockRunsSince && { text: words.clock, blocks: true },
    personnelNumberFault && { text: words.personnelNumber[personnelNumberFault], blocks: true },
    openRequests > 0 && { text: words.requests(openRequests), blocks: false },
    earlierOpenMonth && { text: words.earlierMonth(monthAndYear(earlierOpenMonth)), blocks: false },
  ].filter((each): each is Obstacle => Boolean(each));
}
