# yaml-language-server: $schema=../metaschema.json
# In 048, the number of performers may follow a code.
label: {en: Instruments and voices, fr: Instruments et voix, machine_translated: true}
suffix: "([0-9]{2})?"
codes:
  ba: {en: Brass - Horn, fr: Brass - Horn, machine_translated: true}
  bb: {en: Brass--Trumpet, fr: Brass--Trumpet, machine_translated: true}
  bc: {en: Brass--Cornet, fr: Brass--Cornet, machine_translated: true}
  bd: {en: Brass--Trombone, fr: Brass--Trombone, machine_translated: true}
  be: {en: Brass--Tuba, fr: Brass--Tuba, machine_translated: true}
  bf: {en: Brass--Baritone, fr: Brass--Baritone, machine_translated: true}
  bn: {en: Brass--Unspecified, fr: Brass--Unspecified, machine_translated: true}
  bu: {en: Brass--Unknown, fr: Brass--Unknown, machine_translated: true}
  by: {en: Brass--Ethnic, fr: Brass--Ethnic, machine_translated: true}
  bz: {en: Brass--Other, fr: Brass--Other, machine_translated: true}
  ca: {en: Choruses--Mixed, fr: Choruses--Mixed, machine_translated: true}
  cb: {en: Choruses--Women's, fr: Choruses--Women's, machine_translated: true}
  cc: {en: Choruses--Men's, fr: Choruses--Men's, machine_translated: true}
  cd: {en: Choruses--Children's, fr: Choruses--Children's, machine_translated: true}
  cn: {en: Choruses--Unspecified, fr: Choruses--Unspecified, machine_translated: true}
  cu: {en: Choruses--Unknown, fr: Choruses--Unknown, machine_translated: true}
  cy: {en: Choruses--Ethnic, fr: Choruses--Ethnic, machine_translated: true}
  ea: {en: Electronic--Synthesizer, fr: Electronic--Synthesizer, machine_translated: true}
  eb: {en: Electronic--Tape, fr: Electronic--Tape, machine_translated: true}
  ec: {en: Electronic--Computer, fr: Electronic--Computer, machine_translated: true}
  ed: {en: Electronic--Ondes Martinot, fr: Electronic--Ondes Martinot, machine_translated: true}
  en: {en: Electronic--Unspecified, fr: Electronic--Unspecified, machine_translated: true}
  eu: {en: Electronic--Unknown, fr: Electronic--Unknown, machine_translated: true}
  ez: {en: Electronic--Other, fr: Electronic--Other, machine_translated: true}
  ka: {en: Keyboard--Piano, fr: Keyboard--Piano, machine_translated: true}
  kb: {en: Keyboard--Organ, fr: Keyboard--Organ, machine_translated: true}
  kc: {en: Keyboard--Harpsichord, fr: Keyboard--Harpsichord, machine_translated: true}
  kd: {en: Keyboard--Clavichord, fr: Keyboard--Clavichord, machine_translated: true}
  ke: {en: Keyboard--Continuo, fr: Keyboard--Continuo, machine_translated: true}
  kf: {en: Keyboard--Celeste, fr: Keyboard--Celeste, machine_translated: true}
  kn: {en: Keyboard--Unspecified, fr: Keyboard--Unspecified, machine_translated: true}
  ku: {en: Keyboard--Unknown, fr: Keyboard--Unknown, machine_translated: true}
  ky: {en: Keyboard--Ethnic, fr: Keyboard--Ethnic, machine_translated: true}
  kz: {en: Keyboard--Other, fr: Keyboard--Other, machine_translated: true}
  oa: {en: Larger ensemble--Full orchestra, fr: Larger ensemble--Full orchestra, machine_translated: true}
  ob: {en: Larger ensemble--Chamber orch., fr: Larger ensemble--Chamber orch., machine_translated: true}
  oc: {en: Larger ensemble--String orchestra, fr: Larger ensemble--String orchestra, machine_translated: true}
  od: {en: Larger ensemble--Band, fr: Larger ensemble--Band, machine_translated: true}
  oe: {en: Larger ensemble--Dance orchestra, fr: Larger ensemble--Dance orchestra, machine_translated: true}
  of: {en: Larger ensemble--Brass band, fr: Larger ensemble--Brass band, machine_translated: true}
  "on": {en: Larger ensemble--Unspecified, fr: Larger ensemble--Unspecified, machine_translated: true}
  ou: {en: Larger ensemble--Unknown, fr: Larger ensemble--Unknown, machine_translated: true}
  oy: {en: Larger ensemble--Ethnic, fr: Larger ensemble--Ethnic, machine_translated: true}
  oz: {en: Larger ensemble--Other, fr: Larger ensemble--Other, machine_translated: true}
  pa: {en: Percussion--Timpani, fr: Percussion--Timpani, machine_translated: true}
  pb: {en: Percussion--Xylophone, fr: Percussion--Xylophone, machine_translated: true}
  pc: {en: Percussion--Marimba, fr: Percussion--Marimba, machine_translated: true}
  pd: {en: Percussion--Drum, fr: Percussion--Drum, machine_translated: true}
  pn: {en: Percussion--Unspecified, fr: Percussion--Unspecified, machine_translated: true}
  pu: {en: Percussion--Unknown, fr: Percussion--Unknown, machine_translated: true}
  py: {en: Percussion--Ethnic, fr: Percussion--Ethnic, machine_translated: true}
  pz: {en: Percussion--Other, fr: Percussion--Other, machine_translated: true}
  sa: {en: "Strings, bowed--Violin", fr: "Strings, bowed--Violin", machine_translated: true}
  sb: {en: "Strings, bowed--Viola", fr: "Strings, bowed--Viola", machine_translated: true}
  sc: {en: "Strings, bowed--Violoncello", fr: "Strings, bowed--Violoncello", machine_translated: true}
  sd: {en: "Strings, bowed--Double bass", fr: "Strings, bowed--Double bass", machine_translated: true}
  se: {en: "Strings, bowed--Viol", fr: "Strings, bowed--Viol", machine_translated: true}
  sf: {en: "Strings, bowed--Viola d'amore", fr: "Strings, bowed--Viola d'amore", machine_translated: true}
  sg: {en: "Strings, bowed--Viola da gamba", fr: "Strings, bowed--Viola da gamba", machine_translated: true}
  sn: {en: "Strings, bowed--Unspecified", fr: "Strings, bowed--Unspecified", machine_translated: true}
  su: {en: "Strings, bowed--Unknown", fr: "Strings, bowed--Unknown", machine_translated: true}
  sy: {en: "Strings, bowed--Ethnic", fr: "Strings, bowed--Ethnic", machine_translated: true}
  sz: {en: "Strings, bowed--Other", fr: "Strings, bowed--Other", machine_translated: true}
  ta: {en: "Strings, plucked--Harp", fr: "Strings, plucked--Harp", machine_translated: true}
  tb: {en: "Strings, plucked--Guitar", fr: "Strings, plucked--Guitar", machine_translated: true}
  tc: {en: "Strings, plucked--Lute", fr: "Strings, plucked--Lute", machine_translated: true}
  td: {en: "Strings, plucked--Mandolin", fr: "Strings, plucked--Mandolin", machine_translated: true}
  tn: {en: "Strings, plucked--Unspecified", fr: "Strings, plucked--Unspecified", machine_translated: true}
  tu: {en: "Strings, plucked--Unknown", fr: "Strings, plucked--Unknown", machine_translated: true}
  ty: {en: "Strings, plucked--Ethnic", fr: "Strings, plucked--Ethnic", machine_translated: true}
  tz: {en: "Strings, plucked--Other", fr: "Strings, plucked--Other", machine_translated: true}
  va: {en: Voices--Soprano, fr: Voices--Soprano, machine_translated: true}
  vb: {en: Voices--Mezzo Soprano, fr: Voices--Mezzo Soprano, machine_translated: true}
  vc: {en: Voices--Alto, fr: Voices--Alto, machine_translated: true}
  vd: {en: Voices--Tenor, fr: Voices--Tenor, machine_translated: true}
  ve: {en: Voices--Baritone, fr: Voices--Baritone, machine_translated: true}
  vf: {en: Voices--Bass, fr: Voices--Bass, machine_translated: true}
  vg: {en: Voices--Counter tenor, fr: Voices--Counter tenor, machine_translated: true}
  vh: {en: Voices--High voice, fr: Voices--High voice, machine_translated: true}
  vi: {en: Voices--Medium voice, fr: Voices--Medium voice, machine_translated: true}
  vj: {en: Voices--Low voice, fr: Voices--Low voice, machine_translated: true}
  vn: {en: Voices--Unspecified, fr: Voices--Unspecified, machine_translated: true}
  vu: {en: Voices--Unknown, fr: Voices--Unknown, machine_translated: true}
  vy: {en: Voices--Ethnic, fr: Voices--Ethnic, machine_translated: true}
  wa: {en: Woodwinds--Flute, fr: Woodwinds--Flute, machine_translated: true}
  wb: {en: Woodwinds--Oboe, fr: Woodwinds--Oboe, machine_translated: true}
  wc: {en: Woodwinds--Clarinet, fr: Woodwinds--Clarinet, machine_translated: true}
  wd: {en: Woodwinds--Bassoon, fr: Woodwinds--Bassoon, machine_translated: true}
  we: {en: Woodwinds--Piccolo, fr: Woodwinds--Piccolo, machine_translated: true}
  wf: {en: Woodwinds--English horn, fr: Woodwinds--English horn, machine_translated: true}
  wg: {en: Woodwinds--Bass clarinet, fr: Woodwinds--Bass clarinet, machine_translated: true}
  wh: {en: Woodwinds--Recorder, fr: Woodwinds--Recorder, machine_translated: true}
  wi: {en: Woodwinds--Saxophone, fr: Woodwinds--Saxophone, machine_translated: true}
  wn: {en: Woodwinds--Unspecified, fr: Woodwinds--Unspecified, machine_translated: true}
  wu: {en: Woodwinds--Unknown, fr: Woodwinds--Unknown, machine_translated: true}
  wy: {en: Woodwinds--Ethnic, fr: Woodwinds--Ethnic, machine_translated: true}
  wz: {en: Woodwinds--Other, fr: Woodwinds--Other, machine_translated: true}
  zn: {en: Unspecified instruments, fr: Unspecified instruments, machine_translated: true}
  zu: {en: Unknown, fr: Inconnu}
