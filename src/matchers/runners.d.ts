// Adds the matchers to the types of each test runner. In a declaration file, the block for a runner
// that is not installed is ignored; in a source file it would be an error.

interface MayhapMatchers<R> {
  /** Passes for a Some and, given `value`, only if it holds an equal one. */
  toBeSome(value?: unknown): R;
  /** Passes for None. */
  toBeNone(): R;
  /** Passes for an Ok and, given `value`, only if it holds an equal one. */
  toBeOk(value?: unknown): R;
  /** Passes for an Err and, given `error`, only if it holds an equal one. */
  toBeErr(error?: unknown): R;
}

interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
  toString(): string;
}

// Jest, by @types/jest
declare global {
  namespace jest {
    interface Matchers<R> extends MayhapMatchers<R> {}
    interface Expect extends MayhapMatchers<Asymmetric> {}
    interface InverseAsymmetricMatchers extends MayhapMatchers<Asymmetric> {}
  }
}

// Jest, by @jest/globals
declare module 'expect' {
  interface Matchers<R> extends MayhapMatchers<R> {}
  interface AsymmetricMatchers extends MayhapMatchers<Asymmetric> {}
}

declare module 'vitest' {
  interface Matchers extends MayhapMatchers<void> {}
  interface AsymmetricMatchersContaining extends MayhapMatchers<void> {}
}

export {};
