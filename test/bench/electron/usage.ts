import { readdirSync, readFileSync } from 'node:fs';

/** The unit of CPU time in /proc; see proc(5). */
const TICKS_PER_SECOND = 100;

/** CPU seconds so far, and proportional set size in MiB, of a session leader and all it started. */
export function usageOf(leader) {
  const usage = { cpuSeconds: 0, mib: 0 };
  for (const pid of readdirSync('/proc').filter(Number)) {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
      const fields = stat
        .slice(stat.lastIndexOf(')') + 2)
        .split(' ')
        .map(Number);
      const [session, user, system] = [fields[3], fields[11], fields[12]];
      if (session !== leader) continue;
      usage.cpuSeconds += (user + system) / TICKS_PER_SECOND;
      usage.mib +=
        /^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1] / 1024;
    } catch (error) {
      if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
    }
  }
  return usage;
}
