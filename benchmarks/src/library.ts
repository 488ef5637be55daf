// Usage: library.js SECONDS FILES…
// Solves each file with the built library, in this one process, and prints one JSON line for each.

const { solve }: typeof import('../../src/index.js') = await import(new URL('../dist/index.js', import.meta.url).href);

const [timeLimit, ...files] = process.argv.slice(2);
for (const file of files) {
  const { instance, status, objective, bound, gap, seconds } = await solve(file, {
    threads: 1,
    timeLimit: Number(timeLimit),
  });
  console.log(JSON.stringify({ instance, status, objective, bound, gap, seconds }));
}

export {};
