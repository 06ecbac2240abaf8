type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * `typeOf(value).is<T>()` compiles only if the compiler holds the two types identical, so `any`,
 * `never` and mere assignability all fail. The value is inferred first, with no expected type.
 */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};
