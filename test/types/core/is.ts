type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<T>()(value)` compiles only if the value's type is exactly `T`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Equal<Actual, Expected> extends true ? [] : [Actual]
) => void;

export interface Order {
  id: number;
  city: string;
  total: number;
  paid: boolean;
  note?: string;
}

export declare const orders: Order[];
export declare const stream: AsyncIterable<number>;
export declare const isText: (value: unknown) => value is string;
export declare const isOdd: (n: number) => boolean;
export declare const square: (n: number) => number;
