/** A set of turns that are taken lowest first. While they are being taken, only higher ones may be added. */
export class Agenda {
  size = 0;
  private readonly words: Int32Array;
  private lowestWord: number;

  constructor(turnCount: number) {
    this.words = new Int32Array((turnCount >> 5) + 1);
    this.lowestWord = this.words.length;
  }

  add(turn: number): void {
    const word = turn >> 5;
    const before = this.words[word];
    this.size += 1 - ((before >>> turn) & 1);
    this.words[word] = before | (1 << turn);
    if (word < this.lowestWord) this.lowestWord = word;
  }

  /** Removes the earliest turn and returns it. The agenda must not be empty. */
  take(): number {
    const { words } = this;
    let word = this.lowestWord;
    while (words[word] === 0) word++;
    const bit = words[word] & -words[word];
    words[word] ^= bit;
    this.lowestWord = --this.size > 0 ? word : words.length;
    return (word << 5) + 31 - Math.clz32(bit);
  }

  clear(): void {
    while (this.size > 0) this.take();
  }
}
