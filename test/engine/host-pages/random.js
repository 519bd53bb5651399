/** Returns a function that gives the same whole numbers, each below its argument, for the same seed. */
export function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

export class Dice {
  constructor(seed) {
    // Neighbouring seeds would otherwise start with nearly the same numbers.
    this.below = seeded(Math.imul(seed ^ (seed << 13), 0x9e3779b1));
  }

  between = (least, most) => least + this.below(most - least + 1);
  oneIn = (count) => this.below(count) === 0;
  pick = (choices) => choices[this.below(choices.length)];
}
