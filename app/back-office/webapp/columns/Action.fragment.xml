<Text xmlns="sap.m" text="{= ${texts>/actions}[${action}] }" />
