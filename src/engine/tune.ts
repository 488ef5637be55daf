export function tune(name: string, fallback: number): number {
  return process.env[name] ? Number(process.env[name]) : fallback;
}
export const stats: Record<string, number> = {};
export function stat(name: string, n = 1): void {
  stats[name] = (stats[name] ?? 0) + n;
}
