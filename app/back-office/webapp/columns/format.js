sap.ui.define(['./hours'], (/** @type {import('../../types/shell.js').Hours} */ hours) => {
  'use strict';

  /** @typedef {Record<string, string> | undefined} Labels */

  /**
   * A clock is no entity of the services, and has the fields of the day that it becomes.
   * @type {(labels: Labels, subject: string, name: string) => string}
   */
  const fieldLabel = (labels, subject, name) =>
    labels?.[`${subject}/${name}`] ?? labels?.[`TimeEntries/${name}`] ?? name;

  /** @type {(date: string, options: Intl.DateTimeFormatOptions) => string} */
  const inWords = (date, options) =>
    new Date(date).toLocaleDateString(document.documentElement.lang, { ...options, timeZone: 'UTC' });

  /** @type {[RegExp, string][]} */
  const LISTS = [
    [/^(entryType|second\w*|basedOn)_code$/, 'EntryTypes'],
    [/^status_code$/, 'TimeEntryStatuses'],
    [/^activity_code$/, 'ActivityTypes'],
    [/[wW]orkLocation_code$/, 'WorkLocations'],
    [/^travelType_code$/, 'TravelTypes'],
    [/^region_code$/, 'Region'],
    [/^project_ID$/, 'Projects'],
  ];
  /** What people have typed stays as it is, whatever it looks like. */
  const TYPED = /^(note|name|companyName|reason|filename|number|personnelNumber|ID|email)$/;
  const OF_ACCOUNT = /^(password|secondFactor|recoveryCodes|link|token)$/;

  /** @type {(labels: Labels, name: string, value: string) => string} */
  function shown(labels, name, value) {
    const locale = document.documentElement.lang;
    if (TYPED.test(name)) return value;
    if (OF_ACCOUNT.test(name)) return value.replace(/^\w+/, (event) => labels?.[`account=${event}`] ?? event);
    const list = LISTS.find(([pattern]) => pattern.test(name))?.[1];
    const word = labels?.[`${list ?? name}=${value}`] ?? labels?.[`=${value}`];
    if (word) return word;
    if (hours.isDuration(name) && /^-?\d+$/.test(value)) return hours.format(Number(value));
    if (/^-?\d+\.\d+$/.test(value)) return Number(value).toLocaleString(locale);
    if (/^\d{4}-\d\d-\d\d$/.test(value)) return inWords(value, { dateStyle: 'medium' });
    if (name === 'vacationCarryOverUntil') return inWords(`2024-${value}`, { day: 'numeric', month: 'long' });
    if (/^\d{4}-\d\d-\d\dT/.test(value))
      return new Date(value).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
    // The key of a request, or of a project that is gone, says nothing to a reader.
    if (/_ID$/.test(name) && /^[\da-f-]{36}$/.test(value)) return '…';
    return value.replace(/^(\d\d:\d\d):00$/, '$1');
  }

  return {
    /** @type {(labels: Labels, subject: string) => string} */
    subject: (labels, subject) => labels?.[subject] ?? subject,
    field: fieldLabel,
    /** @type {(month: string | null) => string} */
    month: (month) => (month ? inWords(month, { month: 'long', year: 'numeric' }) : ''),

    /**
     * A row without a field stands for a creation or deletion, and lists its values as `name: value`.
     * @param {Labels} labels
     * @param {string} subject
     * @param {string | null} field
     * @param {string | null} value
     */
    value(labels, subject, field, value) {
      if (!value) return '';
      if (field) return shown(labels, field, value);
      return value.replace(
        /^(\w+): (.*)$/gm,
        (_, name, each) => `${fieldLabel(labels, subject, name)}: ${shown(labels, name, each)}`,
      );
    },
  };
});
