# yaml-language-server: $schema=../metaschema.json
label: {en: RDA media types, fr: Types de média RDA, machine_translated: true}
definition:
  en: >-
    The codes of 337 $b, with the terms of $a. The terms come from the RDA Registry, © American Library Association,
    Canadian Federation of Library Associations and CILIP, under the CC BY 4.0 licence.
  fr: >-
    Les codes de la sous-zone $b de la zone 337, avec les termes de la sous-zone $a. Les termes proviennent du RDA
    Registry, © American Library Association, Fédération canadienne des associations de bibliothèques et CILIP, sous
    licence CC BY 4.0.
codes:
  c: {en: computer, fr: informatique}
  e: {en: stereographic, fr: stéréoscopique}
  g: {en: projected, fr: projeté}
  h: {en: microform, fr: microforme}
  n: {en: unmediated, fr: sans médiation}
  p: {en: microscopic, fr: microscopique}
  s: {en: audio, fr: audio}
  v: {en: video, fr: vidéo}
  x: {en: other, fr: autre, machine_translated: true}
  z: {en: unspecified, fr: non spécifié, machine_translated: true}
