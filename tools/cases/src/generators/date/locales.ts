// The locales whose date data in a reference are not those of CLDR 48.2's JSON, found by asking for every name and style.
const setOf = (tags: string): ReadonlySet<string> => new Set(tags.trim().split(/\s+/));

/** The JDK has CLDR 47, without its draft data. */
export const OTHER_DATA_IN_JAVA = setOf(`
  aa aa-DJ aa-ER ab ak an ann apc arn as az-Arab az-Arab-IQ az-Arab-TR ba bal bal-Arab bew bgn bgn-AE bgn-AF
  bgn-IR bgn-OM blo blt bm-Nkoo bn bn-IN bqi bss bua byn cad cch ceb cho cic co cop cu cv dv dz el-polyton en-AU
  en-Dsrt en-EE en-GE en-JP en-LT en-LV en-Shaw en-UA eo fi frr ga ga-GB gez gez-ER gn ha-Arab ha-Arab-SD hi-Latn
  hnj hnj-Hmnp io iu iu-Latn jbo kaa kaa-Cyrl kaa-Latn kab kaj kcg kek ken kk-Arab kok kok-Deva kok-Latn kpe
  kpe-GN ku ku-Arab ku-Arab-IR ku-Latn ku-Latn-IQ ku-Latn-SY ku-TR la lld ltg lzz mai mdf mhn mic mk ml mn-Mong
  mn-Mong-MN mni-Mtei moh ms-Arab ms-Arab-BN mus mww mww-Hmnp myv nn nr nso nv ny oka oka-US om-KE osa pa pa-Guru
  pap pap-AW pcm pi pi-Latn pms prg quc rhg rhg-Rohg rhg-Rohg-BD rif rm rw sat-Deva scn sd sd-Arab sd-Deva sdh
  sdh-IQ sgs shn shn-TH si sid skr sl sma sma-NO smj smj-NO sms sr-Cyrl-ME sr-Latn-ME ss ss-SZ ssy st st-LS suz
  suz-Deva suz-Sunu sv-AX sv-FI syr syr-SY th tig tok tpi trv trw ts tyv und vai-Latn ve vi vo wa wal wbp yue
  yue-Hans yue-Hant yue-Hant-CN yue-Hant-MO zh-Hant zh-Hant-HK zh-Hant-MO zh-Hant-MY zh-Latn
`);
