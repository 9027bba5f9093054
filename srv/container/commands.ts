import { ApproveAbsence } from '../commands/absences/approve-absence';
import { CancelAbsence } from '../commands/absences/cancel-absence';
import { GetTeamAbsences } from '../commands/absences/get-team-absences';
import { PreviewAbsence } from '../commands/absences/preview-absence';
import { RejectAbsence } from '../commands/absences/reject-absence';
import { RequestAbsence } from '../commands/absences/request-absence';
import { ChangeCompanyHoliday } from '../commands/admin/change-company-holiday';
import { ChangeCorrection } from '../commands/admin/change-correction';
import { ChangePerson } from '../commands/admin/change-person';
import { ChangeProject } from '../commands/admin/change-project';
import { ChangeSettings } from '../commands/admin/change-settings';
import { GetCurrentBalance } from '../commands/balances/get-current-balance';
import { GetMonthlyBalance } from '../commands/balances/get-monthly-balance';
import { GetSickLeaveBalances } from '../commands/balances/get-sick-leave-balances';
import { GetVacationBalances } from '../commands/balances/get-vacation-balances';
import { ListMonthlyBalances } from '../commands/balances/list-monthly-balances';
import { ClockIn } from '../commands/clock/clock-in';
import { ClockOut } from '../commands/clock/clock-out';
import { DiscardClock } from '../commands/clock/discard-clock';
import { GetClock } from '../commands/clock/get-clock';
import { SwitchProject } from '../commands/clock/switch-project';
import { BeginEdit } from '../commands/entries/begin-edit';
import { ChangeAttachment } from '../commands/entries/change-attachment';
import { ChangeBooking } from '../commands/entries/change-booking';
import { CreateTimeEntry } from '../commands/entries/create-time-entry';
import { DeleteTimeEntry } from '../commands/entries/delete-time-entry';
import { PrepareDraft } from '../commands/entries/prepare-draft';
import { RecalculateTimeEntry } from '../commands/entries/recalculate-time-entry';
import { SetBreak } from '../commands/entries/set-break';
import { UpdateTimeEntry } from '../commands/entries/update-time-entry';
import { UpsertDay } from '../commands/entries/upsert-day';
import { GetFindings } from '../commands/findings/get-findings';
import { GenerateEntries } from '../commands/generation/generate-entries';
import { GetYearlyDefaults } from '../commands/generation/get-yearly-defaults';
import { Install } from '../commands/installation/install';
import { ApproveMonth } from '../commands/months/approve-month';
import { GetInbox } from '../commands/months/get-inbox';
import { ReturnMonth } from '../commands/months/return-month';
import { SubmitMonth } from '../commands/months/submit-month';
import { GetCalendar } from '../commands/people/get-calendar';
import { GetContractTerms } from '../commands/people/get-contract-terms';
import { GetMe } from '../commands/people/get-me';
import { ChangeStatus } from '../commands/status/change-status';
import { GetAllowedSteps } from '../commands/status/get-allowed-steps';
import { injected } from './definition';

export const commands = {
  approveAbsence: injected(ApproveAbsence, ['absences']),
  cancelAbsence: injected(CancelAbsence, ['absences']),
  getTeamAbsences: injected(GetTeamAbsences, ['personRepository', 'dayRepository', 'session']),
  previewAbsence: injected(PreviewAbsence, ['access', 'absenceValidator', 'vacationBalance']),
  rejectAbsence: injected(RejectAbsence, ['absences']),
  requestAbsence: injected(RequestAbsence, ['access', 'absenceValidator', 'absences', 'clock']),
  changeCompanyHoliday: injected(ChangeCompanyHoliday, [
    'companyRepository',
    'personRepository',
    'companyValidator',
    'employees',
    'recalculation',
    'history',
  ]),
  changeCorrection: injected(ChangeCorrection, ['correctionRepository', 'personRepository', 'history']),
  changePerson: injected(ChangePerson, [
    'personRepository',
    'notificationRepository',
    'personValidator',
    'usageValidator',
    'employees',
    'recalculation',
    'history',
  ]),
  changeProject: injected(ChangeProject, ['projectRepository', 'usageValidator', 'history']),
  changeSettings: injected(ChangeSettings, ['companyRepository', 'companyValidator', 'history']),
  getCurrentBalance: injected(GetCurrentBalance, ['access', 'timeBalance']),
  getMonthlyBalance: injected(GetMonthlyBalance, ['access', 'timeBalance']),
  getSickLeaveBalances: injected(GetSickLeaveBalances, ['access', 'sickLeaveBalance']),
  getVacationBalances: injected(GetVacationBalances, ['access', 'vacationBalance']),
  listMonthlyBalances: injected(ListMonthlyBalances, ['access', 'timeBalance']),
  clockIn: injected(ClockIn, ['access', 'timeClock']),
  clockOut: injected(ClockOut, ['access', 'timeClock']),
  discardClock: injected(DiscardClock, ['access', 'timeClock', 'clockRepository', 'history']),
  getClock: injected(GetClock, ['access', 'timeClock']),
  switchProject: injected(SwitchProject, ['access', 'timeClock']),
  beginEdit: injected(BeginEdit, ['days']),
  changeAttachment: injected(ChangeAttachment, ['attachmentRepository', 'days', 'attachments']),
  changeBooking: injected(ChangeBooking, ['dayRepository', 'days']),
  createTimeEntry: injected(CreateTimeEntry, [
    'access',
    'attachmentRepository',
    'dayRepository',
    'days',
    'attachments',
  ]),
  deleteTimeEntry: injected(DeleteTimeEntry, ['days', 'attachments']),
  prepareDraft: injected(PrepareDraft, ['access', 'dayRepository']),
  recalculateTimeEntry: injected(RecalculateTimeEntry, ['days', 'dayFactory', 'dayStore']),
  setBreak: injected(SetBreak, ['days']),
  updateTimeEntry: injected(UpdateTimeEntry, ['access', 'days', 'attachments']),
  upsertDay: injected(UpsertDay, ['access', 'days']),
  getFindings: injected(GetFindings, ['access', 'findings']),
  generateEntries: injected(GenerateEntries, ['access', 'monthlyStrategy', 'yearlyStrategy']),
  getYearlyDefaults: injected(GetYearlyDefaults, ['access', 'employees']),
  install: injected(Install, ['schemaRepository', 'installationRepository', 'demoCompany', 'environment']),
  approveMonth: injected(ApproveMonth, ['access', 'months']),
  getInbox: injected(GetInbox, [
    'personRepository',
    'access',
    'employees',
    'timeBalance',
    'vacationBalance',
    'findings',
    'session',
  ]),
  returnMonth: injected(ReturnMonth, ['access', 'months']),
  submitMonth: injected(SubmitMonth, ['access', 'months']),
  getCalendar: injected(GetCalendar, ['access', 'employees', 'workloadRepository', 'session']),
  getContractTerms: injected(GetContractTerms, ['personRepository', 'employees']),
  getMe: injected(GetMe, ['personRepository', 'employees', 'session', 'clock']),
  changeStatus: injected(ChangeStatus, ['days', 'statuses', 'notifications', 'session']),
  getAllowedSteps: injected(GetAllowedSteps, ['dayRepository', 'monthRepository', 'session']),
};
