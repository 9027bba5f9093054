sap.ui.define(
  ['sap/ui/model/json/JSONModel', 'sap/ui/model/odata/v4/ODataModel'],
  (
    /** @type {typeof import('sap/ui/model/json/JSONModel').default} */ JSONModel,
    /** @type {typeof import('sap/ui/model/odata/v4/ODataModel').default} */ ODataModel,
  ) => {
    'use strict';

    const LABEL = '@com.sap.vocabularies.Common.v1.Label';
    const HEADER = '@com.sap.vocabularies.UI.v1.HeaderInfo';

    /** @param {string} serviceUrl */
    async function labelsOf(serviceUrl) {
      const model = new ODataModel({ serviceUrl });
      /** @type {{ $Annotations?: Record<string, { [LABEL]?: string, [HEADER]?: { TypeName?: string } }> }} */
      const { $Annotations: annotations = {} } = await model.getMetaModel().requestData();
      model.destroy();
      return Object.entries(annotations)
        .map(([target, found]) => [target.replace(/^\w+\./, ''), found[HEADER]?.TypeName ?? found[LABEL]])
        .filter(([, label]) => label);
    }

    const LISTS = [
      'EntryTypes',
      'TimeEntryStatuses',
      'ActivityTypes',
      'WorkLocations',
      'TravelTypes',
      'Region',
      'Projects',
    ];

    /**
     * The names of codes and projects, as `List=key`.
     * @param {string} serviceUrl
     */
    async function namesOf(serviceUrl) {
      const model = new ODataModel({ serviceUrl });
      const lists = LISTS.map(async (list) => {
        const key = list === 'Projects' ? 'ID' : 'code';
        const binding = model.bindList(`/${list}`, undefined, [], [], { $select: `${key},name` });
        const rows = await binding.requestContexts(0, Infinity);
        return rows.map((row) => [`${list}=${row.getProperty(key)}`, row.getProperty('name')]);
      });
      return (await Promise.all(lists).finally(() => model.destroy())).flat();
    }

    /** The labels in some services' metadata, by `Entity` and `Entity/field`. The history stores only those names. */
    return JSONModel.extend('tagwerk.columns.Labels', {
      /**
       * @this {import('sap/ui/model/json/JSONModel').default}
       * @param {{ services: string[], others: Record<string, string> }} settings `others` are for what is no entity.
       */
      constructor: function ({ services, others }) {
        JSONModel.call(this, {});
        Promise.all([...services.map(labelsOf), ...services.slice(0, 1).map(namesOf)]).then((labels) =>
          this.setData({ ...others, ...Object.fromEntries(labels.flat()) }),
        );
      },
    });
  },
);
