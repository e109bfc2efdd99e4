/** Some features' names, and the means to write their values in that order. */
export interface Layout<Name extends string> {
  names: readonly Name[];
  write(values: Record<Name, number | boolean>, into: Float32Array, at: number): void;
}

export function layout<const Name extends string>(...names: Name[]): Layout<Name> {
  return {
    names,
    write(values, into, at) {
      for (let n = 0; n < names.length; n++) into[at + n] = Number(values[names[n]!]);
    },
  };
}
