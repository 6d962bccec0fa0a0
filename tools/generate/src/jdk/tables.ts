// What JDK 25 has otherwise than CLDR in the built-in en-US. A test holds that the numbers and `DateFormat` need nothing.
import { dates } from '../cldr/parts/dates.ts';
import { datesWithJdk } from './parts.ts';

export function jdkTables(): Record<string, Record<string, unknown>> {
  return { 'date-pattern/src/java/time/en-us': { timeTexts: datesWithJdk('en-US', dates('en')).jdk?.time } };
}
