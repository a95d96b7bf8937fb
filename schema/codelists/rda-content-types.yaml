# yaml-language-server: $schema=../metaschema.json
label: {en: RDA content types, fr: Types de contenu RDA, machine_translated: true}
definition:
  en: >-
    The codes of 336 $b, with the terms of $a. The terms come from the RDA Registry, © American Library Association,
    Canadian Federation of Library Associations and CILIP, under the CC BY 4.0 licence.
  fr: >-
    Les codes de la sous-zone $b de la zone 336, avec les termes de la sous-zone $a. Les termes proviennent du RDA
    Registry, © American Library Association, Fédération canadienne des associations de bibliothèques et CILIP, sous
    licence CC BY 4.0.
codes:
  cod: {en: computer dataset, fr: données informatiques}
  cop: {en: computer program, fr: programme informatique}
  crd: {en: cartographic dataset, fr: données cartographiques}
  crf: {en: cartographic three-dimensional form, fr: forme cartographique tridimensionnelle}
  cri: {en: cartographic image, fr: image cartographique}
  crm: {en: cartographic moving image, fr: image cartographique animée}
  crn: {en: cartographic tactile three-dimensional form, fr: forme cartographique tridimensionnelle tactile}
  crt: {en: cartographic tactile image, fr: image cartographique tactile}
  ntm: {en: notated music, fr: musique notée}
  ntv: {en: notated movement, fr: mouvement noté}
  prm: {en: performed music, fr: musique exécutée}
  snd: {en: sounds, fr: sons}
  spw: {en: spoken word, fr: parole énoncée}
  sti: {en: still image, fr: image fixe}
  tcf: {en: tactile three-dimensional form, fr: forme tridimensionnelle tactile}
  tci: {en: tactile image, fr: image tactile}
  tcm: {en: tactile notated music, fr: musique notée tactile}
  tcn: {en: tactile notated movement, fr: mouvement noté tactile}
  tct: {en: tactile text, fr: texte tactile}
  tdf: {en: three-dimensional form, fr: forme tridimensionnelle}
  tdi: {en: two-dimensional moving image, fr: image animée bidimensionnelle}
  tdm: {en: three-dimensional moving image, fr: image animée tridimensionnelle}
  txt: {en: text, fr: texte}
  xxx: {en: other, fr: autre, machine_translated: true}
  zzz: {en: unspecified, fr: non spécifié, machine_translated: true}
