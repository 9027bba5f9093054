sap.ui.define([], () => {
  'use strict';

  const fieldLabel = (labels, subject, name) => labels?.[`${subject}/${name}`] ?? name;
  const withoutSeconds = (value) => value.replace(/^(\d\d:\d\d):00$/, '$1');

  return {
    subject: (labels, subject) => labels?.[subject] ?? subject,
    field: fieldLabel,

    /** A row without a field stands for a creation or deletion, and lists its values as `name: value`. */
    value(labels, subject, field, value) {
      if (!value) return '';
      if (field) return withoutSeconds(value);
      return value.replace(
        /^(\w+): (.*)$/gm,
        (_, name, each) => `${fieldLabel(labels, subject, name)}: ${withoutSeconds(each)}`,
      );
    },
  };
});
