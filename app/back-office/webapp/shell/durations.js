// Shows and reads every field of minutes as hours: in forms, tables, filters, dialogs and spreadsheets.
//
// No annotation gives a field a type of one's own. So these fields are declared to SAPUI5 as `Edm.SByte`, which no
// CDS type becomes, and that type learns hours. The wrapped methods are SAPUI5's internals: check them on an upgrade.
import { text } from './texts.js';
import { modules } from './ui5.js';

/** @import { DataPoint, ExportColumn, Hours, Schema, Typed } from '../../types/shell.js' */

const LABEL = '@com.sap.vocabularies.Common.v1.Label';

export async function showMinutesAsHours() {
  const [hours] = await modules('tagwerk/columns/hours');
  await Promise.all([teachType(hours), changeModels(hours), changeSpreadsheets(hours)]);
}

/** @param {Hours} hours */
async function teachType(hours) {
  const [{ prototype }, ParseException] = await modules('sap/ui/model/odata/type/SByte', 'sap/ui/model/ParseException');
  const { formatValue, parseValue } = prototype;
  prototype.formatValue = function (value, type) {
    return type === 'string' && typeof value === 'number' ? hours.format(value) : formatValue.call(this, value, type);
  };
  prototype.parseValue = function (value, type) {
    if (typeof value !== 'string' || !value.trim()) return parseValue.call(this, value, type);
    const minutes = hours.parse(value);
    if (minutes === undefined) throw new ParseException(text('badHours'));
    return minutes;
  };
  prototype.getRange = () => ({ minimum: -(2 ** 31), maximum: 2 ** 31 - 1 });
}

/** @param {Hours} hours */
async function changeModels(hours) {
  const [MetaModel, Model] = await modules('sap/ui/model/odata/v4/ODataMetaModel', 'sap/ui/model/odata/v4/ODataModel');
  const [{ validate }, { createUI5Message }] = [MetaModel.prototype, Model.prototype];
  MetaModel.prototype.validate = function (/** @type {string} */ url, /** @type {Schema} */ schema) {
    retype(schema, hours);
    return validate.call(this, url, schema);
  };
  Model.prototype.createUI5Message = function (
    /** @type {{ code?: string, message: string, target?: string }} */ fault,
    /** @type {unknown[]} */ ...rest
  ) {
    const isInMinutes = fault.code === 'ASSERT_RANGE' && hours.isDuration(fault.target ?? '');
    return createUI5Message.call(
      this,
      isInMinutes ? { ...fault, message: hours.inText(fault.message) } : fault,
      ...rest,
    );
  };
}

/**
 * @param {Schema} schema The metadata: types by name, operations as lists of overloads, and annotations by target.
 * @param {Hours} hours
 */
function retype(schema, hours) {
  for (const definition of Object.values(schema).flat()) {
    const parameters = (definition.$Parameter ?? []).map((each) => /** @type {const} */ ([each.$Name, each]));
    const properties = Object.entries(/** @type {Record<string, Typed>} */ (definition));
    for (const [name, field] of [...properties, ...parameters]) {
      if (hours.isDuration(name) && field.$Type === 'Edm.Int32') field.$Type = 'Edm.SByte';
    }
    for (const [target, annotations] of Object.entries(definition.$Annotations ?? {})) {
      if (hours.isDuration(target) && annotations[LABEL]) annotations[LABEL] = hours.label(annotations[LABEL]);
      // A figure in a page's header has a title of its own.
      for (const point of /** @type {(DataPoint | null)[]} */ (Object.values(annotations))) {
        if (point?.Title && hours.isDuration(point.Value?.$Path ?? '')) point.Title = hours.label(point.Title);
      }
    }
  }
}

/**
 * A table's export reads the service by itself. It gets decimal hours, which can be added up.
 * @param {Hours} hours
 */
async function changeSpreadsheets(hours) {
  const [Lib] = await modules('sap/ui/core/Lib');
  await Lib.load({ name: 'sap.ui.export' });
  const [Export, Provider] = await modules(
    'sap/ui/export/SpreadsheetExport',
    'sap/ui/export/provider/DataProviderBase',
  );
  const [{ execute }, { getDataConverter }] = [Export, Provider];
  /** @param {ExportColumn[]} columns */
  const durations = (columns) => columns.filter(({ property }) => hours.isDuration(String(property)));
  Export.execute = function (settings, callback) {
    const columns = durations(settings.workbook.columns);
    for (const column of columns)
      Object.assign(column, { type: 'Number', scale: 2, property: String(column.property) });
    // A worker would load the converter afresh.
    return execute.call(this, columns.length > 0 ? { ...settings, worker: false } : settings, callback);
  };
  Provider.getDataConverter = function (settings) {
    const convert = getDataConverter.call(this, settings);
    const names = new Set(durations(settings.workbook.columns).map(({ property }) => String(property)));
    return (rows) =>
      convert(rows).map((row) => {
        for (const name of names) if (typeof row[name] === 'number') row[name] /= 60;
        return row;
      });
  };
}
