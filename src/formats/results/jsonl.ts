import { isLineStatus, type ResultsFormat } from './format.js';

export const jsonl: ResultsFormat = {
  prefix: (instance) => `{"instance":${JSON.stringify(instance)},`,
  mayStartWith: (text) => '{"instance":'.startsWith(text.slice(0, 12)),
  line: ({ instance, ...rest }) => JSON.stringify({ instance, ...rest }),
  read: (line) => {
    try {
      const { instance, status, seed } = JSON.parse(line);
      return typeof instance === 'string' && isLineStatus(status)
        ? { prefix: jsonl.prefix(instance), status, seed }
        : undefined;
    } catch {
      return undefined;
    }
  },
};
