export function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function isSameWord(one: string, other: string): boolean {
  return one.trim().toLowerCase() === other.trim().toLowerCase();
}

/** `setup cost`, for `setupCost`. */
export function inWords(name: string): string {
  return name.replace(/[A-Z]/g, ' $&').toLowerCase();
}

export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
}
