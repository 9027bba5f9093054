<ExpandableText
  xmlns="sap.m"
  xmlns:core="sap.ui.core"
  core:require="{format: 'tagwerk/columns/format'}"
  maxCharacters="60"
  text="{parts: ['labels>/', 'subject', 'field', 'newValue'], formatter: 'format.value'}"
/>
