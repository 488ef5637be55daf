// What the kernel asks of the program around it. Neither returns.

export declare function tooManyPieces(): void;
export declare function outOfColumns(): void;
