# yaml-language-server: $schema=../metaschema.json
tag: "009"
label:
  en: Physical description fixed field for archival collection
  fr: Zone fixe de description matérielle pour les collections d'archives
  machine_translated: true
definition:
  en: Held coded physical details of archival films, which moved to the motion picture 007.
  fr: >-
    Contenait les caractéristiques matérielles codées des films d'archives, passées à la zone 007 des
    films cinématographiques.
control: true
positions:
  "00": {label: {en: Genealogical stage, fr: Stade généalogique, machine_translated: true}}
  "01": {label: {en: Technical stage, fr: Stade technique, machine_translated: true}}
  "02": {label: {en: Color stage, fr: Stade de la couleur, machine_translated: true}}
  "03": {label: {en: Film emulsion, fr: Émulsion du film, machine_translated: true}}
  "04": {label: {en: Film base, fr: Support du film, machine_translated: true}}
  "05": {label: {en: Negative or positive sound, fr: Son négatif ou positif, machine_translated: true}}
  "06": {label: {en: Additional types of color, fr: Autres types de couleur, machine_translated: true}}
  "07": {label: {en: Longitudinal shrinkage, fr: Retrait longitudinal, machine_translated: true}}
  "08": {label: {en: Perforation shrinkage, fr: Retrait des perforations, machine_translated: true}}
  "09": {label: {en: Film deterioration, fr: Détérioration du film, machine_translated: true}}
  "10": {use: completeness}
  "11-14": {label: {en: Film inspection date, fr: Date d'inspection du film}}
history:
  - {year: 1985, change: obsolete, scope: visual-materials}
  - {year: 1997, change: obsolete, successor: "007", scope: [can-marc, maps]}
