const path = require('node:path');

require('./build').build();
process.env.TAGWERK_DATA ||= path.join(__dirname, '..', 'data');
process.argv.splice(2, 0, 'serve');
require('../bin/tagwerk');
