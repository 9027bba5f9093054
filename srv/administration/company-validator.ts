import type { CompanyHoliday, Settings } from '../company/rules/company';
import { isBuiltIn, type KindRow, type Kinds } from '../company/rules/kinds';
import { isDayFraction } from '../entries/rules/time-entry';
import { isMailAddress } from '../notifications/rules/notification';
import { isRealDate, yearOf } from '../shared/dates';
import { ValidationError } from '../shared/errors';
import { checkedDate } from '../shared/periods';
import { TimeZone } from '../shared/time-zone';

const YEAR_WITHOUT_LEAP_DAY = 2001;

/** What annotations cannot say about settings, kinds of absence and company holidays. */
export class CompanyValidator {
  assertSettings({
    timeZone,
    vacationCarryOverUntil: until,
    defaultBreakMinutes,
    breakAfterMinutes,
    hrEmail,
    goLiveDate,
  }: Settings): void {
    if (hrEmail && !isMailAddress(hrEmail)) throw new ValidationError('BAD_MAIL_ADDRESS', [hrEmail], 'hrEmail');
    if (goLiveDate) checkedDate(goLiveDate, 'goLiveDate');
    if (!TimeZone.exists(timeZone)) throw new ValidationError('UNKNOWN_TIME_ZONE', [timeZone], 'timeZone');
    if (until && !isRealDate(`${YEAR_WITHOUT_LEAP_DAY}-${until}`)) {
      throw new ValidationError('BAD_MONTH_AND_DAY', [until], 'vacationCarryOverUntil');
    }
    if (defaultBreakMinutes > breakAfterMinutes) {
      throw new ValidationError('BREAK_TOO_LONG', [defaultBreakMinutes, breakAfterMinutes], 'defaultBreakMinutes');
    }
  }

  assertKind(
    { code, name, basedOn_code: base, daysPerYear }: KindRow,
    before: KindRow | undefined,
    others: Kinds,
  ): void {
    // Its days would keep the figures of the kind that it was.
    if (before && before.basedOn_code !== base) throw new ValidationError('KIND_CANNOT_CHANGE', [code], 'basedOn_code');
    if (isBuiltIn(code)) {
      if (daysPerYear !== null && others.of(code).role !== 'absence')
        throw new ValidationError('KIND_TAKES_NO_LIMIT', [code], 'daysPerYear');
      return;
    }
    const bases = others.codes((kind) => kind.role === 'absence' && isBuiltIn(kind.code));
    const terms = bases.map((each) => `notice.type.${each}`);
    if (!bases.includes(base ?? '')) throw new ValidationError('KIND_NEEDS_BASE', [{ terms }], 'basedOn_code');
    if (!name?.trim()) throw new ValidationError('KIND_NEEDS_NAME', [], 'name');
    // Files name a kind by its code in any case.
    const isTaken = !before && others.codes().some((other) => other.toLowerCase() === code.toLowerCase());
    if (isTaken || !/^[\p{L}\d_-]+$/u.test(code)) throw new ValidationError('BAD_KIND_CODE', [code], 'code');
  }

  assertHoliday({ date, dayFraction, yearly, lastYear }: CompanyHoliday): void {
    checkedDate(date, 'date');
    if (lastYear !== null && (!yearly || lastYear < yearOf(date)))
      throw new ValidationError('BAD_LAST_YEAR', [yearOf(date)], 'lastYear');
    if (!isDayFraction(dayFraction)) throw new ValidationError('BAD_DAY_FRACTION', [dayFraction], 'dayFraction');
  }
}
