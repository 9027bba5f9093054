using from './accounts/accounts';
using from './administration/administration';
using from './staff/staff';
using from './leave/leave-administration';
using from './personnel/personnel';
using from './notifications/mails';
using from './payroll/payroll';
using from './payroll/status';
using from './privacy/privacy';

/** People, contracts, projects and settings. */
@path    : 'admin'
@requires: 'TimeTrackingAdmin'
service AdminService {}
