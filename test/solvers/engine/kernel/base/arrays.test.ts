import { expect, it, vi } from 'vitest';
import { solve } from '../../../../../src/index.js';
import { Kernel } from '../../../../../src/solvers/engine/bridge/kernel.js';

const SMALLEST_BLOCK = 32;
const LIMITED = { demand: [[10, 20, 30]], setupCost: 100, holdingCost: 1, capacity: 100, maxLot: 35 };

/** A new kernel whose last block goes to the tiny array that is made after `earlierCount` others. */
function kernelWithHoleAtEnd(earlierCount) {
  const kernel = new Kernel();
  const { __pin, __unpin, __collect, newBytes } = kernel.exports;
  const blocks = [__pin(newBytes(0))];
  // The last block must have no padding, so one larger block may have to shift them all.
  if (blocks[0] % SMALLEST_BLOCK === 0) __pin(newBytes(SMALLEST_BLOCK / 2));
  while (blocks.at(-1) + SMALLEST_BLOCK < kernel.memory.buffer.byteLength) blocks.push(__pin(newBytes(0)));
  const holes = Array.from({ length: earlierCount + 1 }, (_, rank) => blocks.at(-1 - 2 * rank));
  for (const block of [...blocks.slice(0, blocks.length / 2), ...holes]) __unpin(block);
  __collect();
  return kernel;
}

it('plans an item with a limit, whichever empty array lies at the very end of the memory', async () => {
  const get = vi.spyOn(Kernel, 'get');
  try {
    for (let earlierCount = 0; earlierCount < 150; earlierCount += 2) {
      get.mockReturnValue(kernelWithHoleAtEnd(earlierCount));
      const result = await solve(LIMITED, { method: 'branch-and-price', threads: 1 });
      expect(result).toMatchObject({ status: 'optimal', stopReason: 'gap', objective: 220 });
    }
  } finally {
    get.mockRestore();
  }
});
