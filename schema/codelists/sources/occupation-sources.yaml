# yaml-language-server: $schema=../../metaschema.json
label:
  en: Occupation term source codes
  fr: Codes sources des termes de profession
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  dot: Dictionary of occupational titles
  iaat: "IAA thesaurus: terminologie der Arbeit, Beschüftigung und Ausbildung"
  ilot: "ILO thesaurus: labour, employment and training terminology"
  itoamc: Index terms for occupations in archival and manuscript collections
  lcdgt: LC Demographic Group Terms
  onet: ONET - Occupational Information Network
  raam: Register of Australian Archives & Manuscripts Occupations Thesaurus
  rvmgd: "Thésaurus des descripteurs de groupes démographiques de l'Université Laval Québec: Université Laval)"
  tbit: "Thésaurus BIT: terminologie du travail, de l'emploi et de la formation"
  toit: "Tesauro OIT: terminología del trabajo, el empleo y la formación"
  trot: Thesaurus of Religious Occupational Terms (TROT)
