<Text
  xmlns="sap.m"
  xmlns:core="sap.ui.core"
  core:require="{format: 'tagwerk/columns/format'}"
  text="{path: 'month', formatter: 'format.month'}"
/>
