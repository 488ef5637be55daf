import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/base/files/input-files.js';
import { parseInstance, readInstance } from '../../src/formats/read-instance.js';
import { TINY, TINY_DAT } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

const TEXT = `${TINY_DAT}Items = {"pão" "café"};\n`;

it.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252 with CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'), 'latin1')],
  ['text from a PDF', Buffer.from(TEXT.replaceAll(' ', '\u00a0').replace(/"(.*?)"/g, '“$1”'))],
  ['DOS padding', Buffer.from(`${TEXT}\x1a\0\0`)],
])('reads %s', (_, bytes) => {
  expect(parseInstance(bytes)).toMatchObject({ ...TINY, items: ['pão', 'café'] });
});

it('refuses a file that is not text', () => {
  const read = (bytes) => () => parseInstance(Buffer.from(bytes, 'latin1'), { name: 'a.dat' });
  expect(read('\x7fELF\0\0\0\0rest')).toThrow('a.dat: this is not a text file');
  expect(read('PK\x03\x04\0\0\0\0rest')).toThrow('a.dat: the workbook is damaged');
  expect(read('\xd0\xcf\x11\xe0\0\0')).toThrow('a.dat: this is an old .xls workbook');
});

it('does not take a comment in OPL data for the header of a table', () => {
  expect(parseInstance(`// ,item,demand,setup cost\n${TINY_DAT}`)).toMatchObject(TINY);
});

it('refuses a missing file and one that is too large', async () => {
  const { path } = sandbox({ 'big.dat': '' });
  truncateSync(path('big.dat'), MAX_FILE_BYTES + 1);
  await expect(readInstance(path('big.dat'))).rejects.toThrow('over the limit of 64 MiB');
  await expect(readInstance(path('none.dat'))).rejects.toThrow('none.dat: cannot read');
});

it('reads the characters that Windows-1252 has and Latin-1 lacks', () => {
  const bytes = Buffer.from(`${TINY_DAT}Items = {"\x80 1" "a\x96b"};`, 'latin1');
  expect(parseInstance(bytes).items).toEqual(['€ 1', 'a–b']);
});

it('unpacks a .gz file, and refuses one that is cut short or too large', async () => {
  const packed = gzipSync(TINY_DAT);
  const { path } = sandbox({
    'a.dat.gz': packed,
    'b.dat.gz': packed.subarray(0, -9),
    'c.dat.gz': gzipSync(Buffer.alloc(MAX_FILE_BYTES + 1)),
  });
  expect(await readInstance(path('a.dat.gz'))).toMatchObject(TINY);
  await expect(readInstance(path('b.dat.gz'))).rejects.toThrow('cannot read: it is cut short');
  await expect(readInstance(path('c.dat.gz'))).rejects.toThrow('over the limit of 64 MiB');
});
