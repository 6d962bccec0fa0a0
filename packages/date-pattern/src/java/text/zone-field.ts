import type { Context, Feature, FieldFormat } from '../../engine/context.ts';
import { type ZoneNaming, zoneNamer } from '../zones/names.ts';
import { legacyIdAt } from '../zones/rules.ts';

export interface JavaZoneNameField extends ZoneNaming {
  readonly type: 'javaZoneName';
}

function zoneNameFormat(field: JavaZoneNameField, { zone }: Context): FieldFormat {
  const nameAt = zoneNamer(zone, field, legacyIdAt);
  return ({ time }) => nameAt(time);
}

export const withJavaZoneNames: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, javaZoneName: zoneNameFormat },
});
