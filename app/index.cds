using from './back-office/annotations';
