// The services count in minutes, and people in hours.
sap.ui.define([], () => {
  'use strict';

  const HOURS = /^([+\-−–]?)\s*(\d{1,5})(?:[.,](\d{1,2})|:([0-5]\d))?\s*(?:h|std\.?)?$/i;

  /** @param {number} minutes */
  function format(minutes) {
    const size = Math.abs(minutes);
    return `${minutes < 0 ? '−' : ''}${Math.floor(size / 60)}:${String(size % 60).padStart(2, '0')}`;
  }

  return {
    format,

    /**
     * Whether a field holds minutes. Its name says so, also at the end of a path.
     * @param {string} path
     */
    isDuration: (path) => /(Minutes|\bminutes|\bbreakMin)$/.test(path),

    /**
     * `38,5`, `38.5` and `38:30` as minutes, as in My Time. `1.200` is refused: it could be 1.2 hours or 1,200.
     * @param {string} text
     */
    parse(text) {
      const match = HOURS.exec(text.trim());
      if (!match) return undefined;
      const [, sign, hours, decimals = '0', minutes = '0'] = match;
      const size = Number(hours) * 60 + Math.round(Number(`0.${decimals}`) * 60) + Number(minutes);
      return sign && sign !== '+' ? 0 - size : size;
    },

    /** @type {(label: string) => string} */
    label: (label) => label.replace(/\((min|minutes)\)$/, '(h)').replace(/\((Min\.|Minuten)\)$/, '(Std.)'),

    /**
     * A text whose numbers are all minutes, such as a range.
     * @param {string} text
     */
    inText: (text) => text.replace(/-?\d+(?:[.,]\d{3})*/g, (number) => format(Number(number.replace(/[.,]/g, '')))),
  };
});
