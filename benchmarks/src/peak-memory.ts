// Preloaded into a process with --import: at its exit, writes its wall time and peak memory to USAGE_FILE.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const { USAGE_FILE } = process.env;
if (USAGE_FILE && isMainThread) {
  process.on('exit', () => {
    const usage = { seconds: process.uptime(), megabytes: process.resourceUsage().maxRSS / 1024 };
    writeFileSync(USAGE_FILE, JSON.stringify(usage));
  });
}
