// Loaded into each measured process, to tell its peak memory on a descriptor of its own.
process.on('exit', () => {
  process.getBuiltinModule('node:fs').writeSync(3, String(process.resourceUsage().maxRSS));
});
