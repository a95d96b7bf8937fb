# yaml-language-server: $schema=../metaschema.json
tag: "009"
label:
  en: PHYSICAL DESCRIPTION FIXED-FIELD FOR ARCHIVAL COLLECTION -
  fr: Zone de description matérielle de longueur fixe de la collection des archives
control: true
positions:
  "00": {label: {en: Genealogical stage, fr: Genealogical stage, machine_translated: true}}
  "01": {label: {en: Technical stage, fr: Technical stage, machine_translated: true}}
  "02": {label: {en: Color stage, fr: Color stage, machine_translated: true}}
  "03": {label: {en: Film emulsion, fr: Film emulsion, machine_translated: true}}
  "04": {label: {en: Film base, fr: Film base, machine_translated: true}}
  "05": {label: {en: Negative or positive sound, fr: Negative or positive sound, machine_translated: true}}
  "06": {label: {en: Additional types of color, fr: Additional types of color, machine_translated: true}}
  "07": {label: {en: Longitudinal shrinkage, fr: Longitudinal shrinkage, machine_translated: true}}
  "08": {label: {en: Perforation shrinkage, fr: Perforation shrinkage, machine_translated: true}}
  "09": {label: {en: Film deterioration, fr: Film deterioration, machine_translated: true}}
  "10": {label: {en: Completeness, fr: Degré d'achèvement}}
  "11-14": {label: {en: Film inspection date, fr: Date d'inspection du film}}
history:
  - {year: 1985, change: obsolete, scope: visual-materials}
  - {year: 1997, change: obsolete, scope: [can-marc, maps]}
