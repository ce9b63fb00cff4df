/** A seeded generator (sfc32) in 32-bit integer arithmetic, so that every JavaScript engine draws the same numbers. */
export class Random {
  private a = 0x243f6a88;
  private b = 0x13198a2e;
  private c = 0x299f31d0;
  private counter = 1;

  constructor(seed: string | number) {
    const text = String(seed);
    for (let at = 0; at < text.length; at++) {
      this.a ^= Math.imul(text.charCodeAt(at) + 1, 0x9e3779b1);
      this.uint32();
    }
    for (let round = 0; round < 15; round++) this.uint32();
  }

  uint32(): number {
    const drawn = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + drawn) | 0;
    return drawn >>> 0;
  }

  /** At least 0 and below 1, with 53 random bits. */
  float(): number {
    return ((this.uint32() >>> 5) * 0x400_0000 + (this.uint32() >>> 6)) / 0x20_0000_0000_0000;
  }

  /** An integer from 0 to `bound - 1`. */
  below(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  /** Shuffles in place, and returns the same list. */
  shuffle<T>(list: T[]): T[] {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const moved = list[last];
      list[last] = list[other];
      list[other] = moved;
    }
    return list;
  }
}
