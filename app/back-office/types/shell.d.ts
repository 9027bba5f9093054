import type en from '../webapp/texts/en.js';

export type Texts = typeof en;
export type TextKey = { [Key in keyof Texts]: Texts[Key] extends string ? Key : never }[keyof Texts];
/** The entities that have a name among the texts. */
export type Entity = Extract<TextKey, Capitalize<TextKey>>;

export interface App {
  entity: Entity;
  icon: string;
  service: 'track' | 'admin';
  action: string;
  /** Its section on the home page. */
  group: TextKey;
  forAdmins?: boolean;
  /** The settings of the list report and of the object page. */
  list?: object;
  page?: { navigation?: object; [setting: string]: unknown };
  /** The settings of the pages that rows of the object page's tables open, by navigation. */
  subPages?: Record<string, object>;
  models?: object;
  outbounds?: Record<string, { semanticObject: Entity; action: string }>;
  /** Opens this row and not the list. */
  key?: Record<string, string>;
  /** The field that takes the ID of the page which links to `#Entity-create`. */
  createFor?: string;
}

export interface Me {
  ID: string;
  name: string;
  isAdmin: boolean;
}

export interface RuntimeInfo {
  state: 'missing' | 'building' | 'failed' | 'interrupted' | 'ready';
  url: string;
  percent?: number;
  detail?: string;
}

export interface Hours {
  format(minutes: number): string;
  parse(text: string): number | undefined;
  isDuration(path: string): boolean;
  label(label: string): string;
  inText(text: string): string;
}

export interface Typed {
  $Type?: string;
}

type Definition = Record<string, Typed> & {
  $Parameter?: (Typed & { $Name: string })[];
  $Annotations?: Record<string, Record<string, string>>;
};

export type Schema = Record<string, Definition | Definition[]>;

export interface DataPoint {
  Title?: string;
  Value?: { $Path?: string };
}

export interface ExportColumn {
  property: string | string[];
}

interface ExportSettings {
  workbook: { columns: ExportColumn[] };
  worker?: boolean;
}

type Rows = Record<string, unknown>[];

/** What the shell loads from SAPUI5, with the internals that SAP's types leave out. */
export interface Modules {
  'tagwerk/columns/hours': Hours;
  'sap/ui/export/SpreadsheetExport': { execute(settings: ExportSettings, callback: unknown): unknown };
  'sap/ui/export/provider/DataProviderBase': { getDataConverter(settings: ExportSettings): (rows: Rows) => Rows };
  'sap/ui/model/ParseException': new (message: string) => Error;
  'sap/ui/model/odata/type/SByte': {
    prototype: {
      formatValue(value: unknown, type: string): unknown;
      parseValue(value: unknown, type: string): unknown;
      getRange(): { minimum: number; maximum: number };
    };
  };
  'sap/ui/model/odata/v4/ODataMetaModel': { prototype: { validate(url: string, schema: Schema): Schema } };
  'sap/ui/model/odata/v4/ODataModel': {
    prototype: {
      createUI5Message(fault: { code?: string; message: string; target?: string }, ...rest: unknown[]): unknown;
    };
  };
  'sap/ui/core/Core': typeof import('sap/ui/core/Core').default;
  'sap/ui/core/Lib': typeof import('sap/ui/core/Lib').default;
  'sap/ushell/Container': typeof import('sap/ushell/Container').default & {
    init(platform: 'cdm'): Promise<void>;
    createRendererInternal(): Promise<import('sap/ui/core/Control').default>;
  };
}
