sap.ui.define(['./hours'], (/** @type {import('../../types/shell.js').Hours} */ hours) => {
  'use strict';

  /** @typedef {Record<string, string> | undefined} Labels */

  /** @type {(labels: Labels, subject: string, name: string) => string} */
  const fieldLabel = (labels, subject, name) => labels?.[`${subject}/${name}`] ?? name;
  /** @type {(name: string, value: string) => string} */
  const shown = (name, value) =>
    hours.isDuration(name) && /^-?\d+$/.test(value)
      ? hours.format(Number(value))
      : value.replace(/^(\d\d:\d\d):00$/, '$1');

  return {
    /** @type {(labels: Labels, subject: string) => string} */
    subject: (labels, subject) => labels?.[subject] ?? subject,
    field: fieldLabel,

    /**
     * A row without a field stands for a creation or deletion, and lists its values as `name: value`.
     * @param {Labels} labels
     * @param {string} subject
     * @param {string | null} field
     * @param {string | null} value
     */
    value(labels, subject, field, value) {
      if (!value) return '';
      if (field) return shown(field, value);
      return value.replace(
        /^(\w+): (.*)$/gm,
        (_, name, each) => `${fieldLabel(labels, subject, name)}: ${shown(name, each)}`,
      );
    },
  };
});
