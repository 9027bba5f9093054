specVersion: '4.0'
type: application
metadata:
  name: tagwerk.sapui5
framework:
  name: SAPUI5
  version: '1.136.20'
  libraries:
    - name: sap.fe.templates
    - name: sap.ushell
    - name: sap.ui.export
    - name: sap.chart
    - name: themelib_sap_horizon
