// npm runs this after installing and before packing, also for an install from a git URL.
require('./build').build({ installRoot: false });
