// The few columns and fields that annotations cannot describe: they turn stored names into words.
import { text, texts } from '../shell/texts.js';

/** @import { TextKey } from '../../types/shell.js' */

/**
 * Places the columns, given as property and width, in their order after the column `anchor`.
 * @param {string} anchor
 * @param {[TextKey, string][]} widths
 */
function columnsAfter(anchor, widths) {
  /** @type {Record<string, object>} */
  const columns = {};
  for (const [property, width] of widths) {
    const name = property.charAt(0).toUpperCase() + property.slice(1);
    columns[name] = {
      header: text(property),
      template: `tagwerk.columns.${name}`,
      properties: [property],
      width,
      importance: 'High',
      position: { anchor: Object.keys(columns).at(-1) ?? anchor, placement: 'After' },
    };
  }
  return columns;
}

export const HISTORY_COLUMNS = columnsAfter('DataField::changedBy', [
  ['subject', '6.5rem'],
  ['action', '5.5rem'],
  ['field', '7.5rem'],
  ['oldValue', '7rem'],
  ['newValue', '10rem'],
]);
export const STATUS_COLUMN = columnsAfter('DataField::user_ID', [['status', '9rem']]);
export const MONTH_COLUMN = {
  Month: {
    ...columnsAfter('', [['month', '10rem']]).Month,
    position: { anchor: 'DataField::user_ID', placement: 'Before' },
  },
};
export const REQUEST_STATUS_COLUMN = {
  Status: {
    ...columnsAfter('DataField::days', [['status', '7rem']]).Status,
    template: 'tagwerk.columns.RequestStatus',
  },
};
export const SOURCE_COLUMN = columnsAfter('DataField::lapsesOn', [['source', '14rem']]);
/** Without it, a rotation would look like a fixed week. */
export const ROTATION_COLUMN = {
  Rotation: { ...columnsAfter('DataField::sundayMinutes', [['rotation', '6.25rem']]).Rotation, properties: [] },
};
export const KIND_COLUMN = columnsAfter('DataField::date', [['kind', '8rem']]);

/** A value help by annotation needs an entity to read, and the kinds of correction are only an enum. */
export const KIND_FIELD = {
  Kind: {
    label: text('kind'),
    template: 'tagwerk.columns.KindField',
    position: { anchor: 'DataField::date', placement: 'After' },
  },
};

export const PAY_BASIS_FIELD = {
  PayBasis: {
    label: text('payBasis'),
    template: 'tagwerk.columns.PayBasisField',
    position: { anchor: 'DataField::premiums', placement: 'Before' },
  },
};

/** The words for stored values, as `field=value`. */
const VALUES = Object.fromEntries(
  Object.entries({
    '': texts.flags,
    status: texts.statuses,
    kind: texts.kinds,
    payBasis: texts.payBases,
    source: { ...texts.sources, ...texts.entrySources },
    sickPay: texts.sickPays,
    mailLanguage: texts.languages,
    account: texts.accountEvents,
  }).flatMap(([field, words]) => Object.entries(words).map(([value, word]) => [`${field}=${value}`, word])),
);

/** @param {string[]} services */
export const labelModel = (...services) => ({
  labels: {
    type: 'tagwerk.columns.Labels',
    settings: { services: services.map((name) => `/odata/v4/${name}/`), others: { ...texts.labels, ...VALUES } },
  },
});
