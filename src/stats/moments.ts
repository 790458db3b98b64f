// Welford's update and Chan's merge. Values are measured from the first one, so that a large
// offset common to all of them costs no precision.
export interface Moments {
  count: number;
  origin: number;
  /** The mean, less the origin. */
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

export function noMoments(): Moments {
  return { count: 0, origin: 0, mean: 0, squares: 0 };
}

/** Returns how far the value is from the mean of those before it. */
export function addMoment(m: Moments, x: number): number {
  if (m.count++ === 0) m.origin = x;
  const offset = x - m.origin;
  const delta = offset - m.mean;
  m.mean += delta / m.count;
  m.squares += delta * (offset - m.mean);
  return delta;
}

/** How far the right mean is from the left, and the weight of that in a sum of products. */
export function gap(left: Moments, right: Moments): [delta: number, weight: number] {
  const delta = right.origin - left.origin + (right.mean - left.mean);
  return [delta, (left.count * right.count) / (left.count + right.count)];
}

export function mergeMoments(left: Moments, right: Moments): Moments {
  if (left.count === 0 || right.count === 0) return { ...(left.count === 0 ? right : left) };
  const [delta, weight] = gap(left, right);
  const count = left.count + right.count;
  return {
    count,
    origin: left.origin,
    mean: left.mean + (delta * right.count) / count,
    squares: left.squares + right.squares + delta * delta * weight,
  };
}

/** A sum of products as an average, if there are values enough. */
export function average(total: number, count: number, correction: number): number | undefined {
  return count > correction ? total / (count - correction) : undefined;
}
