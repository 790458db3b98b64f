import { fragment } from '../engine/fragment.js';
import { NOTHING, type Reply } from './consulting.js';
import { Join, type Joining, matchesCode } from './join.js';

const [SEMI_JOIN, ANTI_JOIN] = ['!==', '==='].map((is) =>
  fragment<Join, Joining>({
    name: 'semiJoin',
    step: (code) => `if (${matchesCode(code)} ${is} undefined) {
      ${code.emit(code.element)}
    }`,
  }),
);

/** Each element that has a match. */
export class SemiJoin extends Join {
  override readonly fragment = SEMI_JOIN;

  outputFor(value: unknown, matches: unknown): Reply {
    return matches ? [value] : NOTHING;
  }
}

/** Each element that has none. */
export class AntiJoin extends Join {
  override readonly fragment = ANTI_JOIN;

  outputFor(value: unknown, matches: unknown): Reply {
    return matches ? NOTHING : [value];
  }
}
