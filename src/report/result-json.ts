import type { ExplainedResult } from '../analysis/infeasibility.js';

/** A result as JSON, with a line for each field and for each item's row of the plan. */
export function resultJson({ plan, ...summary }: ExplainedResult): string {
  const fields = Object.entries(summary).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  const tables = Object.entries(plan ?? {}).map(([name, rows]) => {
    const lines = (rows as unknown[]).map((row) => `      ${JSON.stringify(row)}`);
    return `    "${name}": [\n${lines.join(',\n')}\n    ]`;
  });
  fields.push(plan ? `  "plan": {\n${tables.join(',\n')}\n  }` : '  "plan": null');
  return `{\n${fields.join(',\n')}\n}\n`;
}
