# yaml-language-server: $schema=../metaschema.json
# In 048, the number of performers may follow a code.
label: {en: Instruments and voices, fr: Instruments et voix, machine_translated: true}
suffix: "([0-9]{2})?"
codes:
  ba: {en: Brass - Horn, fr: Cuivres - Cor, machine_translated: true}
  bb: {en: Brass - Trumpet, fr: Cuivres - Trompette, machine_translated: true}
  bc: {en: Brass - Cornet, fr: Cuivres - Cornet, machine_translated: true}
  bd: {en: Brass - Trombone, fr: Cuivres - Trombone, machine_translated: true}
  be: {en: Brass - Tuba, fr: Cuivres - Tuba, machine_translated: true}
  bf: {en: Brass - Baritone, fr: Cuivres - Baryton, machine_translated: true}
  bn: {en: Brass - Unspecified, fr: Cuivres - Non précisé, machine_translated: true}
  bu: {en: Brass - Unknown, fr: Cuivres - Inconnu, machine_translated: true}
  by: {en: Brass - Ethnic, fr: Cuivres - Ethnique, machine_translated: true}
  bz: {en: Brass - Other, fr: Cuivres - Autre, machine_translated: true}
  ca: {en: Choruses - Mixed, fr: Chœurs - Mixte, machine_translated: true}
  cb: {en: Choruses - Women's, fr: Chœurs - De femmes, machine_translated: true}
  cc: {en: Choruses - Men's, fr: Chœurs - D'hommes, machine_translated: true}
  cd: {en: Choruses - Children's, fr: Chœurs - D'enfants, machine_translated: true}
  cn: {en: Choruses - Unspecified, fr: Chœurs - Non précisé, machine_translated: true}
  cu: {en: Choruses - Unknown, fr: Chœurs - Inconnu, machine_translated: true}
  cy: {en: Choruses - Ethnic, fr: Chœurs - Ethnique, machine_translated: true}
  ea: {en: Electronic - Synthesizer, fr: Instruments électroniques - Synthétiseur, machine_translated: true}
  eb: {en: Electronic - Tape, fr: Instruments électroniques - Bande, machine_translated: true}
  ec: {en: Electronic - Computer, fr: Instruments électroniques - Ordinateur, machine_translated: true}
  ed:
    en: Electronic - Ondes Martenot
    fr: Instruments électroniques - Ondes Martenot
    machine_translated: true
  en: {en: Electronic - Unspecified, fr: Instruments électroniques - Non précisé, machine_translated: true}
  eu: {en: Electronic - Unknown, fr: Instruments électroniques - Inconnu, machine_translated: true}
  ez: {en: Electronic - Other, fr: Instruments électroniques - Autre, machine_translated: true}
  ka: {en: Keyboard - Piano, fr: Claviers - Piano, machine_translated: true}
  kb: {en: Keyboard - Organ, fr: Claviers - Orgue, machine_translated: true}
  kc: {en: Keyboard - Harpsichord, fr: Claviers - Clavecin, machine_translated: true}
  kd: {en: Keyboard - Clavichord, fr: Claviers - Clavicorde, machine_translated: true}
  ke: {en: Keyboard - Continuo, fr: Claviers - Basse continue, machine_translated: true}
  kf: {en: Keyboard - Celeste, fr: Claviers - Célesta, machine_translated: true}
  kn: {en: Keyboard - Unspecified, fr: Claviers - Non précisé, machine_translated: true}
  ku: {en: Keyboard - Unknown, fr: Claviers - Inconnu, machine_translated: true}
  ky: {en: Keyboard - Ethnic, fr: Claviers - Ethnique, machine_translated: true}
  kz: {en: Keyboard - Other, fr: Claviers - Autre, machine_translated: true}
  oa: {en: Larger ensemble - Full orchestra, fr: Grand ensemble - Grand orchestre, machine_translated: true}
  ob:
    en: Larger ensemble - Chamber orchestra
    fr: Grand ensemble - Orchestre de chambre
    machine_translated: true
  oc:
    en: Larger ensemble - String orchestra
    fr: Grand ensemble - Orchestre à cordes
    machine_translated: true
  od: {en: Larger ensemble - Band, fr: Grand ensemble - Harmonie, machine_translated: true}
  oe:
    en: Larger ensemble - Dance orchestra
    fr: Grand ensemble - Orchestre de danse
    machine_translated: true
  of: {en: Larger ensemble - Brass band, fr: Grand ensemble - Fanfare, machine_translated: true}
  "on": {en: Larger ensemble - Unspecified, fr: Grand ensemble - Non précisé, machine_translated: true}
  ou: {en: Larger ensemble - Unknown, fr: Grand ensemble - Inconnu, machine_translated: true}
  oy: {en: Larger ensemble - Ethnic, fr: Grand ensemble - Ethnique, machine_translated: true}
  oz: {en: Larger ensemble - Other, fr: Grand ensemble - Autre, machine_translated: true}
  pa: {en: Percussion - Timpani, fr: Percussions - Timbales, machine_translated: true}
  pb: {en: Percussion - Xylophone, fr: Percussions - Xylophone, machine_translated: true}
  pc: {en: Percussion - Marimba, fr: Percussions - Marimba, machine_translated: true}
  pd: {en: Percussion - Drum, fr: Percussions - Tambour, machine_translated: true}
  pn: {en: Percussion - Unspecified, fr: Percussions - Non précisé, machine_translated: true}
  pu: {en: Percussion - Unknown, fr: Percussions - Inconnu, machine_translated: true}
  py: {en: Percussion - Ethnic, fr: Percussions - Ethnique, machine_translated: true}
  pz: {en: Percussion - Other, fr: Percussions - Autre, machine_translated: true}
  sa: {en: "Strings, bowed - Violin", fr: Cordes frottées - Violon, machine_translated: true}
  sb: {en: "Strings, bowed - Viola", fr: Cordes frottées - Alto, machine_translated: true}
  sc: {en: "Strings, bowed - Violoncello", fr: Cordes frottées - Violoncelle, machine_translated: true}
  sd: {en: "Strings, bowed - Double bass", fr: Cordes frottées - Contrebasse, machine_translated: true}
  se: {en: "Strings, bowed - Viol", fr: Cordes frottées - Viole, machine_translated: true}
  sf: {en: "Strings, bowed - Viola d'amore", fr: Cordes frottées - Viole d'amour, machine_translated: true}
  sg: {en: "Strings, bowed - Viola da gamba", fr: Cordes frottées - Viole de gambe, machine_translated: true}
  sn: {en: "Strings, bowed - Unspecified", fr: Cordes frottées - Non précisé, machine_translated: true}
  su: {en: "Strings, bowed - Unknown", fr: Cordes frottées - Inconnu, machine_translated: true}
  sy: {en: "Strings, bowed - Ethnic", fr: Cordes frottées - Ethnique, machine_translated: true}
  sz: {en: "Strings, bowed - Other", fr: Cordes frottées - Autre, machine_translated: true}
  ta: {en: "Strings, plucked - Harp", fr: Cordes pincées - Harpe, machine_translated: true}
  tb: {en: "Strings, plucked - Guitar", fr: Cordes pincées - Guitare, machine_translated: true}
  tc: {en: "Strings, plucked - Lute", fr: Cordes pincées - Luth, machine_translated: true}
  td: {en: "Strings, plucked - Mandolin", fr: Cordes pincées - Mandoline, machine_translated: true}
  tn: {en: "Strings, plucked - Unspecified", fr: Cordes pincées - Non précisé, machine_translated: true}
  tu: {en: "Strings, plucked - Unknown", fr: Cordes pincées - Inconnu, machine_translated: true}
  ty: {en: "Strings, plucked - Ethnic", fr: Cordes pincées - Ethnique, machine_translated: true}
  tz: {en: "Strings, plucked - Other", fr: Cordes pincées - Autre, machine_translated: true}
  va: {en: Voices - Soprano, fr: Voix - Soprano, machine_translated: true}
  vb: {en: Voices - Mezzo-soprano, fr: Voix - Mezzo-soprano, machine_translated: true}
  vc: {en: Voices - Alto, fr: Voix - Alto, machine_translated: true}
  vd: {en: Voices - Tenor, fr: Voix - Ténor, machine_translated: true}
  ve: {en: Voices - Baritone, fr: Voix - Baryton, machine_translated: true}
  vf: {en: Voices - Bass, fr: Voix - Basse, machine_translated: true}
  vg: {en: Voices - Countertenor, fr: Voix - Contre-ténor, machine_translated: true}
  vh: {en: Voices - High voice, fr: Voix - Voix aiguë, machine_translated: true}
  vi: {en: Voices - Medium voice, fr: Voix - Voix moyenne, machine_translated: true}
  vj: {en: Voices - Low voice, fr: Voix - Voix grave, machine_translated: true}
  vn: {en: Voices - Unspecified, fr: Voix - Non précisé, machine_translated: true}
  vu: {en: Voices - Unknown, fr: Voix - Inconnu, machine_translated: true}
  vy: {en: Voices - Ethnic, fr: Voix - Ethnique, machine_translated: true}
  wa: {en: Woodwinds - Flute, fr: Bois - Flûte, machine_translated: true}
  wb: {en: Woodwinds - Oboe, fr: Bois - Hautbois, machine_translated: true}
  wc: {en: Woodwinds - Clarinet, fr: Bois - Clarinette, machine_translated: true}
  wd: {en: Woodwinds - Bassoon, fr: Bois - Basson, machine_translated: true}
  we: {en: Woodwinds - Piccolo, fr: Bois - Piccolo, machine_translated: true}
  wf: {en: Woodwinds - English horn, fr: Bois - Cor anglais, machine_translated: true}
  wg: {en: Woodwinds - Bass clarinet, fr: Bois - Clarinette basse, machine_translated: true}
  wh: {en: Woodwinds - Recorder, fr: Bois - Flûte à bec, machine_translated: true}
  wi: {en: Woodwinds - Saxophone, fr: Bois - Saxophone, machine_translated: true}
  wn: {en: Woodwinds - Unspecified, fr: Bois - Non précisé, machine_translated: true}
  wu: {en: Woodwinds - Unknown, fr: Bois - Inconnu, machine_translated: true}
  wy: {en: Woodwinds - Ethnic, fr: Bois - Ethnique, machine_translated: true}
  wz: {en: Woodwinds - Other, fr: Bois - Autre, machine_translated: true}
  zn: {en: Unspecified instruments, fr: Instruments non précisés, machine_translated: true}
  zu: {en: Unknown, fr: Inconnu}
