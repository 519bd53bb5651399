// Settles whether the numbers of a column, such as `1,234`, have decimals or thousands. A wrong choice is out by a
// factor of 1,000, so where there are two plausible readings the author is asked.
import { decimalMarkOf, type DecimalMark } from '../../syntax/numerals.js';
import { fail, quote } from '../../syntax/problems.js';
import type { MarkConvention } from '../types.js';
import { markIn, type Amount } from './amounts.js';

/** What lies outside the column. */
export interface MarkContext {
  convention?: MarkConvention;
  language: string;
  /** The mark that the table's other columns of numbers have. It can raise a doubt, but never removes one. */
  findMarkElsewhere(): DecimalMark | undefined;
}

export interface SettledMark {
  mark: DecimalMark;
  /** The request to confirm the mark, if it is only the likelier one. */
  doubt?: string;
}

interface Verdict {
  mark: DecimalMark;
  isSure: boolean;
}

/** 100 is left out, since an index starts there and goes on in decimals. */
const WHOLE_HUNDREDS = /^(?!100)[1-9]\d\d$/;
const GROUPED_WITHOUT_MARKS = /\d[\s'’]\d/;
/** Where these are written right before the digits, a comma marks thousands. */
const POINT_CURRENCY = /[$£¥₹₩]$/;
const MARK_NAMES: Record<DecimalMark, string> = { '.': 'point', ',': 'comma' };

/** What the amounts of one column show. */
export class MarkEvidence {
  readonly proven = new Set<DecimalMark>();
  /** The marks in the amounts that could be read in either way, each with its first such amount. */
  readonly open = new Map<DecimalMark, Amount>();
  hasWholeHundreds = false;
  /** One that could be read in either way ends in zero. */
  hasFinalZero = false;
  /** Some thousands are parted by a space or an apostrophe. */
  hasOtherGrouping = false;

  add(amount: Amount): void {
    const { mark, numeral } = amount;
    if (mark === 'either') {
      if (!this.open.has(markIn(numeral))) this.open.set(markIn(numeral), amount);
      this.hasFinalZero ||= numeral.endsWith('0');
    } else if (mark) {
      this.proven.add(mark);
    } else {
      this.hasWholeHundreds ||= WHOLE_HUNDREDS.test(numeral);
      this.hasOtherGrouping ||= GROUPED_WITHOUT_MARKS.test(numeral);
    }
  }

  /** With three fixed decimals, 845 would be `845.000`. With no fixed decimals, `249.070` would be `249.07`. */
  get provesThousands(): boolean {
    return this.hasWholeHundreds && this.hasFinalZero;
  }
}

function otherMark(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

/** For a source that has a mark of its own, which holds unless something speaks against it. */
function judgeByConvention(
  written: DecimalMark,
  evidence: MarkEvidence,
  { mark, strength }: MarkConvention,
  context: MarkContext,
): Verdict | undefined {
  const readsAsDecimals = written === mark;
  if (readsAsDecimals && evidence.provesThousands) return undefined;
  if (context.findMarkElsewhere() === otherMark(mark)) return undefined;
  if (strength === 'stated') return { mark, isSure: true };
  if (evidence.hasWholeHundreds) return { mark, isSure: !readsAsDecimals };
  // Google Sheets parts cells by commas in every language, and still writes numbers in that language's way.
  return { mark, isSure: decimalMarkOf(context.language) === mark };
}

function judgeByColumn(example: Amount, evidence: MarkEvidence, context: MarkContext): Verdict | undefined {
  const forThousands = otherMark(markIn(example.numeral));
  const likely = context.convention?.mark;
  const isExpected = forThousands === (likely ?? decimalMarkOf(context.language));
  if (evidence.provesThousands) return { mark: forThousands, isSure: true };
  if (evidence.hasWholeHundreds) return { mark: forThousands, isSure: isExpected };

  const hasPointCurrency = POINT_CURRENCY.test(example.prefix) && !example.isSpaced;
  if (hasPointCurrency && forThousands === '.' && !likely) return { mark: '.', isSure: true };

  const elsewhere = context.findMarkElsewhere();
  if (elsewhere) return elsewhere === (likely ?? elsewhere) ? { mark: elsewhere, isSure: false } : undefined;
  // Money seldom has three decimals, but the price of fuel does.
  const isMoney = /[^%]/.test(example.prefix + example.suffix);
  return isMoney && isExpected && !(hasPointCurrency && forThousands === ',')
    ? { mark: forThousands, isSure: false }
    : undefined;
}

function judge(example: Amount, evidence: MarkEvidence, context: MarkContext): Verdict | undefined {
  const [proven, alsoProven] = evidence.proven;
  const written = markIn(example.numeral);
  if (alsoProven) return undefined;
  // One slip, such as `5,60` for `5,600`, must not turn a whole column of thousands into decimals in silence.
  if (proven) return { mark: proven, isSure: proven !== written || !evidence.provesThousands };
  if (evidence.open.size > 1) return undefined;
  if (evidence.hasOtherGrouping) return { mark: written, isSure: true };
  const { convention } = context;
  if (convention && convention.strength !== 'likely') return judgeByConvention(written, evidence, convention, context);
  return judgeByColumn(example, evidence, context);
}

/** Throws the request for `decimal` if neither reading is the likelier. */
export function settleMark(heading: string, evidence: MarkEvidence, context: MarkContext): SettledMark {
  const [example] = evidence.open.values();
  if (!example) return { mark: '.' };
  const verdict = judge(example, evidence, context);
  const question = `under ${quote(heading)}, ${quote(example.numeral)} could have decimals or thousands`;
  if (!verdict) fail(`${question}. Add decimal="point" or decimal="comma" to say which mark comes before decimals`);

  const { mark, isSure } = verdict;
  if (isSure) return { mark };
  const reading = mark === markIn(example.numeral) ? 'decimals' : 'thousands';
  const request = `Add decimal="${MARK_NAMES[mark]}" to confirm that, or else decimal="${MARK_NAMES[otherMark(mark)]}"`;
  return { mark, doubt: `${question}, and is drawn with ${reading}. ${request}` };
}
