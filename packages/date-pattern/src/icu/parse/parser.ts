// Walks a pattern over a text, as ICU's `SimpleDateFormat` does.
import type { ParseDate } from '../../engine/formatter.ts';
import type { Field } from '../../engine/settings.ts';
import { hasDay, hasYear, instantFrom, monthFrom } from '../../parse/instant.ts';
import type { Scanner } from '../../parse/scanner.ts';
import { patternSyntax, type Run } from '../../syntax/pattern.ts';
import { MAX_WIDTH } from '../resolve.ts';
import { type ParseSettings, type RunParser, runParser } from './fields.ts';
import { isValidDate } from './strict.ts';
import { type Literal, scanLenientLiteral, scanStrictLiteral, skipSpace } from './text.ts';

type Token = Run | string | undefined;

interface FieldStep {
  readonly run: Run;
  readonly parse: RunParser;
}

/** A literal, a field, or numeric fields that touch. */
type Step = Literal | FieldStep[];

function isNumeric(token: Token): boolean {
  if (typeof token !== 'object') return false;
  return 'ADdFgHhKkmrSsuWwYy'.includes(token.letter) || ('ceLMQq'.includes(token.letter) && token.count < 3);
}

const isName = (token: Token): boolean => typeof token === 'object' && !isNumeric(token);

const isEra = (step: Step | undefined): boolean => Array.isArray(step) && step[0]?.run.letter === 'G';

/** The punctuation that is usual before a field. */
function substitutesBefore(token: Token): string | undefined {
  if (typeof token !== 'object') return undefined;
  if ('yMLdc'.includes(token.letter)) return '-,./';
  return 'HkKhms'.includes(token.letter) ? '-.:' : '';
}

function stepsOf(tokens: readonly (Run | string)[], settings: ParseSettings): Step[] {
  const { fields } = settings.context.settings;
  const parsers = new Map<string, RunParser>();
  const steps: Step[] = [];
  tokens.forEach((token, position) => {
    const previous = tokens[position - 1];
    if (typeof token === 'string') {
      steps.push({ text: token, followsName: isName(previous), substitutes: substitutesBefore(tokens[position + 1]) });
    } else if (token.letter !== 'l') {
      const key = token.letter + token.count;
      const parse = parsers.get(key) ?? runParser(token, fields[position] as Field | string, settings);
      parsers.set(key, parse);
      if (isNumeric(previous) && isNumeric(token)) (steps[steps.length - 1] as FieldStep[]).push({ run: token, parse });
      else steps.push([{ run: token, parse }]);
    }
  });
  return steps;
}

/** A field that fails leaves the scanner at its start, after any white space. */
function scanField(scanner: Scanner, parse: RunParser, width?: number): boolean {
  skipSpace(scanner);
  const start = scanner.index;
  if (start < scanner.text.length && parse(scanner, width)) return true;
  scanner.index = start;
  return false;
}

/** Each takes its own width, but the first gives way until all fit: `HHmmss` reads `12345` as 1:23:45. */
function scanTouchingFields(scanner: Scanner, steps: readonly FieldStep[]): boolean {
  const start = scanner.index;
  const [first, ...others] = steps as [FieldStep, ...FieldStep[]];
  for (let width = Math.min(first.run.count, MAX_WIDTH); width > 0; width--) {
    if (
      scanField(scanner, first.parse, width) &&
      others.every(({ run, parse }) => scanField(scanner, parse, run.count))
    ) {
      return true;
    }
    scanner.index = start;
  }
  return false;
}

/** A Japanese era can start on any day. What the text leaves open in an era's first year is as on that day. */
function fillInEraStart({ values }: Scanner, { context, locale }: ParseSettings): void {
  const eras = locale.calendar?.name === 'japanese' ? locale.calendar.rules.eras : undefined;
  const start = eras?.[values.get('era') ?? eras.length - 1]?.start;
  if (start === undefined) return;
  if (values.has('era') && !hasYear(values)) values.set('year', 1);
  if (values.get('year') !== 1) return;
  const { month, day } = context.calendar.dateOf(start);
  if (!values.has('month') && !values.has('quarter')) values.set('month', month);
  if (monthFrom(values) === month && !hasDay(values)) values.set('day', day);
}

export function icuParser(source: string, settings: ParseSettings): ParseDate {
  const { context, isStrict } = settings;
  const { tokens } = patternSyntax(source);
  const steps = stepsOf(tokens, settings);
  const scanLiteral = isStrict ? scanStrictLiteral : scanLenientLiteral;
  const takesClosingPeriod = !isStrict && isName(tokens[tokens.length - 1]);

  function scanStep(scanner: Scanner, step: Step, previous: Step | undefined): boolean {
    if (!Array.isArray(step)) {
      const lacksEra = isEra(previous) && !scanner.values.has('era');
      if (!lacksEra) return scanLiteral(scanner, step);
      const text = step.text.replace(/^ +/, '');
      return text === '' || scanLiteral(scanner, { ...step, text });
    }
    if (step.length > 1) return scanTouchingFields(scanner, step);
    // An era may be left out, and the space after it then too.
    return scanField(scanner, (step[0] as FieldStep).parse) || (isEra(step) && scanner.index < scanner.text.length);
  }

  return (text, index) => {
    const scanner: Scanner = { text, index, values: new Map() };
    if (!steps.every((step, position) => scanStep(scanner, step, steps[position - 1])))
      return { errorIndex: scanner.index };
    if (takesClosingPeriod && text[scanner.index] === '.') scanner.index++;
    fillInEraStart(scanner, settings);
    const value = new Date(instantFrom(scanner, context));
    const isDate = !Number.isNaN(value.getTime()) && (!isStrict || isValidDate(scanner, value.getTime(), context));
    return isDate && scanner.index > index ? { value, end: scanner.index } : { errorIndex: index };
  };
}
