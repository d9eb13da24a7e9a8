// Preloaded by runNode: as the process ends, writes its peak resident kilobytes to descriptor 3.
const { existsSync, readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts at the size of the parent that forked us. VmHWM starts afresh.
  const kilobytes = existsSync('/proc/self/status')
    ? /^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'latin1'))[1]
    : process.resourceUsage().maxRSS;
  writeSync(3, String(kilobytes));
});
