namespace tagwerk;

using {cuid, managed} from '@sap/cds/common';

@assert.unique.number: [number]
entity Projects : cuid, managed {
  number      : String(40);
  name        : String(255) @mandatory;
  active      : Boolean default true;
  billable    : Boolean default false;
  budgetHours : Decimal(9, 2) @assert.range: [0, 9999999];
}
