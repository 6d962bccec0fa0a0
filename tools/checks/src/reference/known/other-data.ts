// Locales whose number symbols or patterns in a reference are not those of CLDR 48.2's JSON.
const tags = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** ICU leaves out the locales of low coverage and draft data, and has a few values of its own. */
export const OTHER_IN_ICU = tags(`
  aa aa-DJ aa-ER ab an ann apc arn az-Arab az-Arab-IQ az-Arab-TR bal bal-Arab bal-Latn bew bgn bgn-AE bgn-AF bgn-IR bgn-OM
  blt bqi bss byn cad cch cho cic co cop cu dv en-BE en-DE en-EE en-ES en-FI en-FR en-IT en-LT en-LV en-NL en-PT
  en-SI en-SK en-Dsrt fr-CH frr gez gez-ER gn hnj hnj-Hmnp ht io iu jbo kaa kaa-Cyrl kaj kcg kek ken kpe kpe-GN la lld ltg
  lzz mdf mhn mic mn-Mong-MN mni-Mtei moh ms-Arab ms-Arab-BN mus mww mww-Hmnp myv nr nv ny oka oka-US osa pap pap-AW
  pi pi-Latn pis pt-CV quc rhg rhg-Rohg rhg-Rohg-BD rif sat-Deva sdh sdh-IQ sgs sid skr sma sma-NO smj smj-NO sms ss
  ss-SZ ssy suz suz-Deva tig tpi trv trw ts ve vo wa wal wbp zh-Latn
`);

/** JDK 25 has CLDR 47, without its draft data. */
export const OTHER_IN_JAVA = tags(`
  aa-DJ aa-ER az-Arab az-Arab-IQ az-Arab-TR ba bgn bgn-AE bgn-AF bgn-IR bgn-OM bho bn bn-IN bua ccp ccp-IN cv de-CH
  de-LI dz en-CH en-DG en-EE en-GE en-LS en-LT en-LV en-UA en-Dsrt eo es-EA es-IC es-SV ff-Adlm ff-Adlm-BF ff-Adlm-CM
  ff-Adlm-GH ff-Adlm-GM ff-Adlm-GW ff-Adlm-LR ff-Adlm-MR ff-Adlm-NE ff-Adlm-NG ff-Adlm-SL ff-Adlm-SN fr-CH gez-ER
  gsw gsw-FR gsw-LI it-CH kk-Arab kok kok-Deva kpe-GN ks ks-Arab lld lmo mn-Mong-MN mni-Mtei mr ms-Arab ms-Arab-BN
  my nr nso pms prg rm sa sat-Deva scn sdh sdh-IQ ss ss-SZ st-LS syr syr-SY tn tn-BW tok tpi ts tyv ur-IN ve wae
`);
