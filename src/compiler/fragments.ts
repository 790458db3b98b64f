// The library's own pieces of generated code. Each repeats the meaning of one hot step or drain,
// and spec/ways.spec.js holds it to that meaning. Nothing a user wrote is ever put in one.

/** What a fragment is written against. Every string is a piece of code. */
export interface Slot {
  /** The step or drain itself, from which arguments are read as values. */
  readonly stage: string;
  /** The element. */
  readonly value: string;
  /** Leaves the run, or the flush, as a stop. */
  readonly stop: string;
  /** How many reductions the stage runs inside itself. */
  readonly parts: number;
  /** Declares a variable that lasts for the run, and names it. */
  local(name: string, initial: string): string;
  /** Calls the stage's callback with these arguments and the index. */
  call(args: string): string;
  /** Hands the value of an expression to the rest of the pipeline. */
  emit(expression: string): string;
}

export interface Fragment {
  step(slot: Slot): string;
  flush?(slot: Slot): string;
  /** What follows it must be a reducing function, `next`, rather than more inline code. */
  readonly last?: boolean;
}

export const stopIfReduced = (stop: string): string => `if(isReduced(acc)){acc=acc.value;${stop}}`;

const test = (s: Slot): string => `holds(${s.local('name', `${s.stage}.name`)},${s.call(s.value)})`;
const argument = (s: Slot): string => s.local('arg', `${s.stage}.args[0]`);
const pushInto = (chain: string, value: string): string =>
  `if(!${chain}.stopped){const r=${chain}.head.step(${chain}.acc,${value});` +
  `if(r!==${chain}.acc)${chain}.accept(r)}`;

const keyed = (s: Slot, byKey: boolean): string => `const k=${byKey ? s.call(s.value) : s.value};`;
const dedupe = (byKey: boolean): Fragment => ({
  step(s) {
    const first = s.local('first', 'true');
    const prior = s.local('prior', '0');
    const differs = `${first}||k!==${prior}&&(k===k||${prior}===${prior})`;
    return `${keyed(s, byKey)}if(${differs}){${first}=false;${prior}=k;${s.emit(s.value)}}`;
  },
});
const distinct = (byKey: boolean): Fragment => ({
  step(s) {
    const seen = s.local('seen', 'new Set');
    return `${keyed(s, byKey)}if(!${seen}.has(k)){${seen}.add(k);${s.emit(s.value)}}`;
  },
});

export const FRAGMENTS: Readonly<Record<string, Fragment>> = {
  map: { step: (s) => s.emit(s.call(s.value)) },
  filter: { step: (s) => `if(${test(s)})${s.emit(s.value)}` },
  reject: { step: (s) => `if(!${test(s)})${s.emit(s.value)}` },
  keep: { step: (s) => `const k=${s.call(s.value)};if(k!==null&&k!==undefined)${s.emit('k')}` },
  tap: { step: (s) => `${s.call(s.value)};${s.emit(s.value)}` },
  pluck: {
    step: (s) => s.emit(`(${s.value}??${s.stage}.refuse(${s.value}))[${argument(s)}]`),
  },
  take: {
    step: (s) => `${s.emit(s.value)}if(++${s.local('taken', '0')}>=${argument(s)}){${s.stop}}`,
  },
  takeWhile: { step: (s) => `if(!${test(s)}){${s.stop}}${s.emit(s.value)}` },
  drop: {
    step(s) {
      const dropped = s.local('dropped', '0');
      return `if(${dropped}<${argument(s)})${dropped}++;else${s.emit(s.value)}`;
    },
  },
  dropWhile: {
    step(s) {
      const open = s.local('open', 'false');
      return `if(${open}||=!${test(s)})${s.emit(s.value)}`;
    },
  },
  dedupe: dedupe(false),
  dedupeBy: dedupe(true),
  distinct: distinct(false),
  distinctBy: distinct(true),
  scan: {
    step(s) {
      const total = s.local('total', `${s.stage}.seed()`);
      const emit = `const end=isReduced(r);${s.emit(`${total}=end?r.value:r`)}`;
      return `const r=${s.call(`${total},${s.value}`)};${emit}if(end){${s.stop}}`;
    },
  },
  chunk: {
    step(s) {
      const chunk = s.local('chunk', '[]');
      const emit = `const full=${chunk};${chunk}=[];${s.emit('full')}`;
      return `if(${chunk}.push(${s.value})===${argument(s)}){${emit}}`;
    },
    flush(s) {
      const chunk = s.local('chunk', '[]');
      return `if(${chunk}.length>0)${s.emit(chunk)}`;
    },
  },
  flatMap: {
    last: true,
    step: (s) =>
      `const xs=${s.call(s.value)};if(isPlainArray(xs))for(let j=0;j<xs.length;j++)${s.emit('xs[j]')}` +
      `else{acc=pour(${s.stage}.adapt(xs),next,acc,run);${stopIfReduced(s.stop)}}`,
  },

  toArray: { step: (s) => `acc.push(${s.value})` },
  count: { step: () => 'acc++' },
  sum: {
    step: (s) => `if(typeof ${s.value}==='number'||isNumber('sum',${s.value}))acc+=${s.value}`,
  },
  reduce: { step: (s) => `acc=${s.call(`acc,${s.value}`)};${stopIfReduced(s.stop)}` },
  reduceUnseeded: {
    step(s) {
      const index = s.local('index', '0');
      const step = `acc=${s.call(`acc,${s.value}`)}`;
      return `if(${index}===0){${index}++;acc=${s.value}}else ${step};${stopIfReduced(s.stop)}`;
    },
  },
  discard: { step: () => '' },
  create: {
    step: (s) =>
      `acc=${s.local('own', `${s.stage}.own`)}.step(acc,${s.value});${stopIfReduced(s.stop)}`,
  },
  groupBy: {
    step: (s) =>
      `const k=${s.call(s.value)},g=${s.local('groups', 'next.groups')}.get(k)??next.add(k);` +
      pushInto('g', s.value),
  },
  fuse: {
    step(s) {
      const chains = Array.from({ length: s.parts }, (_, i) =>
        s.local(`b${i}`, `next.chains[${i}]`),
      );
      const allStopped = chains.map((chain) => `${chain}.stopped`).join('&&') || 'true';
      return `${chains.map((chain) => pushInto(chain, s.value)).join('')}if(${allStopped}){${s.stop}}`;
    },
  },
};

/** The loops over a `source`. Each gives its `body` an element `v`. */
export const LOOPS: Readonly<Record<string, (body: string) => string>> = {
  indexed: (body) =>
    `const xs=source.items;out:for(let i=0;i<xs.length;i++){const v=xs[i];${body}}`,
  range: (body) =>
    `const{start,stride,size}=source;out:for(let i=0;i<size;i++){const v=start+i*stride;${body}}`,
  iterator: (body) =>
    'const it=source.iterator();out:for(;;){const n=it.next();' +
    `if(n?.done!==false&&source.isEnd(n))break;const v=n.value;try{${body}}` +
    'catch(e){source.abandon(it);throw e}}if(stopped)source.close(it);',
};
