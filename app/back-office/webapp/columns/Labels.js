sap.ui.define(['sap/ui/model/json/JSONModel', 'sap/ui/model/odata/v4/ODataModel'], (JSONModel, ODataModel) => {
  'use strict';

  const LABEL = '@com.sap.vocabularies.Common.v1.Label';
  const HEADER = '@com.sap.vocabularies.UI.v1.HeaderInfo';

  async function labelsOf(serviceUrl) {
    const model = new ODataModel({ serviceUrl });
    const { $Annotations: annotations } = await model.getMetaModel().requestData();
    model.destroy();
    return Object.entries(annotations)
      .map(([target, found]) => [target.replace(/^\w+\./, ''), found[HEADER]?.TypeName ?? found[LABEL]])
      .filter(([, label]) => label);
  }

  /** The labels in some services' metadata, by `Entity` and `Entity/field`. The history stores only those names. */
  return JSONModel.extend('tagwerk.columns.Labels', {
    constructor: function ({ services }) {
      JSONModel.call(this, {});
      Promise.all(services.map(labelsOf)).then((labels) => this.setData(Object.fromEntries(labels.flat())));
    },
  });
});
