// One entry for each app. What its pages show is in ../annotations; here is only what no annotation can say.

import {
  HISTORY_COLUMNS,
  KIND_COLUMN,
  KIND_FIELD,
  labelModel,
  MONTH_COLUMN,
  PAY_BASIS_FIELD,
  REQUEST_STATUS_COLUMN,
  ROTATION_COLUMN,
  SOURCE_COLUMN,
  STATUS_COLUMN,
} from './columns/columns.js';

/** @import { App, Entity, Me } from '../types/shell.js' */

const LINE_ITEM = '@com.sap.vocabularies.UI.v1.LineItem';
const FIELD_GROUP = '@com.sap.vocabularies.UI.v1.FieldGroup';

/**
 * Settings for tables, by the navigation that leads to them; '' is the list's own table.
 * @param {Record<string, Record<string, unknown>>} settings
 */
const tables = (settings) => ({
  controlConfiguration: Object.fromEntries(
    Object.entries(settings).map(([path, { columns, qualifier, ...tableSettings }]) => [
      `${path && `${path}/`}${LINE_ITEM}${qualifier ? `#${String(qualifier)}` : ''}`,
      { columns, tableSettings },
    ]),
  ),
});
/** For a table whose rows have no page of their own. */
const INLINE = { creationMode: { name: 'Inline', createAtEnd: true } };

/** @type {(entity: Entity, icon: string, more?: Partial<App>) => App} */
const tracking = (entity, icon, more) => ({ entity, icon, service: 'track', action: 'manage', group: 'time', ...more });
/** @type {typeof tracking} */
const admin = (entity, icon, more) =>
  tracking(entity, icon, { service: 'admin', group: 'company', forAdmins: true, page: {}, ...more });
/** @type {(entity: Entity, icon: string) => App} */
const codeList = (entity, icon) => admin(entity, icon, { group: 'codeLists', page: tables({ texts: INLINE }) });

const APPS = [
  tracking('TimeEntries', 'timesheet', {
    list: tables({ '': { selectionMode: 'Multi', selectAll: true } }),
    page: tables({ bookings: INLINE, attachments: INLINE, history: { ...INLINE, columns: HISTORY_COLUMNS } }),
    models: labelModel('track'),
  }),
  tracking('ProjectHours', 'bar-chart', {
    action: 'analyze',
    list: {
      views: {
        paths: [
          {
            primary: [{ annotationPath: 'com.sap.vocabularies.UI.v1.PresentationVariant#chart' }],
            secondary: [{ annotationPath: 'com.sap.vocabularies.UI.v1.PresentationVariant' }],
            defaultPath: 'both',
          },
        ],
      },
      ...tables({ '': { ...INLINE, type: 'ResponsiveTable' } }),
    },
  }),
  tracking('MonthClosings', 'locked', {
    forAdmins: true,
    list: tables({ '': { ...INLINE, columns: { ...MONTH_COLUMN, ...STATUS_COLUMN } } }),
  }),

  admin('Users', 'employee', {
    outbounds: { correction: { semanticObject: 'BalanceCorrections', action: 'manage' } },
    page: {
      ...tables({
        contracts: { columns: ROTATION_COLUMN },
        corrections: { ...INLINE, qualifier: 'ofPerson', columns: KIND_COLUMN },
      }),
      navigation: { corrections: { detail: { outbound: 'correction' } } },
    },
    subPages: {
      contracts: {
        controlConfiguration: {
          ...tables({ furtherWeeks: INLINE }).controlConfiguration,
          [`${FIELD_GROUP}#pay`]: { fields: PAY_BASIS_FIELD },
        },
      },
    },
  }),
  admin('AbsenceRequests', 'create-leave-request', {
    list: tables({ '': { ...INLINE, columns: REQUEST_STATUS_COLUMN, selectionMode: 'Single' } }),
    page: undefined,
  }),
  admin('VacationWarnings', 'alert', {
    list: tables({ '': { ...INLINE, columns: SOURCE_COLUMN, selectionMode: 'Multi', selectAll: true } }),
    page: undefined,
  }),
  admin('BalanceCorrections', 'simulate', {
    createFor: 'user_ID',
    list: tables({ '': { columns: KIND_COLUMN } }),
    page: {
      inboundParameters: { user_ID: { useForCreate: true } },
      controlConfiguration: { [FIELD_GROUP]: { fields: KIND_FIELD } },
    },
  }),
  admin('Projects', 'capital-projects'),
  admin('CompanyHolidays', 'calendar'),
  admin('Customizing', 'action-settings', { key: { ID: '1' } }),
  admin('History', 'history', {
    action: 'display',
    list: tables({ '': { ...INLINE, columns: HISTORY_COLUMNS } }),
    page: undefined,
    models: labelModel('track', 'admin'),
  }),
  admin('Mails', 'email', {
    list: tables({ '': { ...INLINE, columns: STATUS_COLUMN, selectionMode: 'Multi', selectAll: true } }),
    page: undefined,
  }),
  admin('VacationNotices', 'general-leave-request', {
    action: 'display',
    list: tables({ '': INLINE }),
    page: undefined,
  }),

  codeList('ActivityTypes', 'activities'),
  codeList('WorkLocations', 'building'),
  codeList('TravelTypes', 'car-rental'),
  codeList('EntryTypes', 'appointment-2'),
  codeList('TimeEntryStatuses', 'status-in-process'),
  codeList('Region', 'map-2'),
  codeList('WageTypes', 'money-bills'),
];

/**
 * Hiding an app is a courtesy; the services do the refusing.
 * @param {Me} me
 */
export const appsOf = (me) => APPS.filter(({ forAdmins }) => me.isAdmin || !forAdmins);
