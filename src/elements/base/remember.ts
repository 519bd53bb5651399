/** Returns a function that gives its last result again for as long as `inputs` stay the same. */
export function remember<T>(): (inputs: unknown[], compute: () => T) => T {
  let last: [inputs: unknown[], result: T] | undefined;
  return (inputs, compute) => {
    if (last?.[0].length !== inputs.length || inputs.some((input, i) => input !== last![0][i]))
      last = [inputs, compute()];
    return last[1];
  };
}
