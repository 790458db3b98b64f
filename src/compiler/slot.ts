// What fragments are written against. Every string here is a piece of code.

/** The place of one step or drain in generated code. A drain's accumulator is `acc`. */
export interface Slot {
  /** The step or drain itself, from which arguments are read as values. */
  readonly stage: string;
  /** How many elements to expect, where the source and the steps before this one tell. */
  readonly size: string | undefined;
  /** For each reduction that it runs inside itself: the code that steps it, if it is all `plain`. */
  readonly parts: readonly (((value: string) => string) | undefined)[];
  /** Declares a variable that lasts for the run, and names it. */
  local(name: string, initial: string): string;
  /** Calls the stage's callback with these arguments and the index. */
  call(args: string): string;
  /** Hands the value of an expression to the rest of the pipeline. */
  emit(expression: string): string;
}

export interface Fragment {
  /** Comes before a loop, and changes nothing but its speed. */
  prepare?(slot: Slot): string;
  step(slot: Slot, element: string): string;
  flush?(slot: Slot): string;
  /** It emits one element for each that it gets. */
  readonly oneToOne?: boolean;
  /** Otherwise, how many elements it emits for `size` of them, if that is known. */
  size?(size: string, stage: string): string;
  /** It neither stops nor flushes, nor uses `next`, so it can stand inside another fragment. */
  readonly plain?: boolean;
  /** What follows it must be a reducing function, `next`, rather than more inline code. */
  readonly last?: boolean;
}

/** Leaves the run, or the flush, as a stop. */
export const STOP = '{stopped=true;break out}';

/** Written out, because the type feedback of a helper is shared by all its callers. */
export const isReduced = (x: string): string => `typeof ${x}==='object'&&${x}?.[REDUCED]===true`;

export const stopIfReduced = (): string => `if(${isReduced('acc')}){acc=acc.value;${STOP}}`;
