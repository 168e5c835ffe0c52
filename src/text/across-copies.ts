/**
 * Makes `instanceof` accept the objects of another copy of agdot too. A program can have two, as where `require` cannot
 * load the ES modules that `import` does.
 */
export function recogniseAcrossCopies(type: { prototype: object }, name: string): void {
  const brand = Symbol.for(`agdot.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, and must not accept every object of its base.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
