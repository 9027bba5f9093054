<Text
  xmlns="sap.m"
  xmlns:core="sap.ui.core"
  core:require="{format: 'tagwerk/columns/format'}"
  text="{parts: ['labels>/', 'subject', 'field'], formatter: 'format.field'}"
/>
