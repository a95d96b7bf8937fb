# yaml-language-server: $schema=../../metaschema.json
label:
  en: Musical instrumentation and voice code source codes
  fr: Codes sources des codes d'instruments de musique et de voix
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  emnmus: Emneord for musikkdokument i EDB-kataloger (Norwegian Directorate for Public and School Libraries)
  gnd: Gemeinsame Normdatei
  iamlmp: International Association of Music Libraries, Medium of performance codes
  lcmpt: Library of Congress medium of performance thesaurus for music (LCMPT)
  marcmusperf: MARC Instruments and Voices Code List
  rvmmem: Thésaurus des moyens d'exécution en musique de l'Université Laval
  seko: Suomalainen esityskokoonpanosanasto
