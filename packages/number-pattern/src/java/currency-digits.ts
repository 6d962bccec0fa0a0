// Java follows the minor units of ISO 4217, where ICU follows CLDR's view of what people use: HUF has 2 here, 0 there.
const NO_DIGITS =
  'ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF';
const THREE_DIGITS = 'BHD IQD JOD KWD LYD OMR TND';

export function javaCurrencyDigits(code: string): number {
  if (NO_DIGITS.includes(code)) return 0;
  if (THREE_DIGITS.includes(code)) return 3;
  return code === 'CLF' ? 4 : 2;
}
