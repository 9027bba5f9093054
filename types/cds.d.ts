// @sap/cds ships no types; this package declares the module for it.
import '@cap-js/cds-types';
