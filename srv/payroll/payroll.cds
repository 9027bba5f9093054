using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

extend service AdminService with {

  /** Their files are at `/api/payroll-runs/{ID}/`. */
  @readonly entity PayrollRuns as projection on db.PayrollRuns;

  /**
   * Stores what is handed over of a month: all of it, or what has changed since its last run.
   * `partial` leaves out those whose month is not closed. `afresh` hands everything over again.
   */
  action createPayrollRun(year: Integer not null, month: Integer not null, partial: Boolean, afresh: Boolean) returns PayrollRuns;
}
