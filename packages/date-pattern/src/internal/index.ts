// For the other Isoform packages only. A catalog's compiler calls `compileIcuDate` or `compileJavaDate`, and the module
// that it writes calls `createDateFormat` with the settings and the features that they name.
export type { CompiledDate } from '../engine/compiled.ts';
export type { Feature as DateFeature } from '../engine/context.ts';
export { createDateFormat, type FormatDate, firstValueOf } from '../engine/format.ts';
export { withOffsets } from '../engine/offsets.ts';
export { withRareUnits } from '../engine/rare-units.ts';
export type { DateSettings, NameField, NumberField } from '../engine/settings.ts';
export { withCalendar } from '../icu/calendar.ts';
export { compileIcuDate, type IcuDateSource } from '../icu/compile.ts';
export { withFractions, withPeriods } from '../icu/fields.ts';
export { type SkeletonFormat, skeletonFormat } from '../icu/skeleton/format.ts';
export { withZoneNames } from '../icu/zone-names.ts';
export { withZonePlaces } from '../icu/zone-places.ts';
export { withBuddhistYears, withImperialYears, withJavaWeeks } from '../java/text/calendars.ts';
export { compileJavaDate, type JavaDateSource } from '../java/text/compile.ts';
export { withJavaZoneNames } from '../java/text/zone-field.ts';
export { PREDEFINED_FORMATTERS, predefinedFormatter } from '../java/time/predefined.ts';
export { withJavaZone } from '../java/zones/rules.ts';
export { instantOf, timeZoneOf } from '../zone/time-zone.ts';
