# yaml-language-server: $schema=../../metaschema.json
label:
  en: Curriculum objective term and code source codes
  fr: Codes sources des termes et codes d'objectifs de programme d'études
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  abledata: ABLEDATA thesaurus
  acccp: Australian Cross-curriculum Priorities (Australian Curriculum, Assessment and Reporting Authority (ACARA))
  accd: >-
    Australian Curriculum Content Description (Australian Curriculum, Assessment and Reporting Authority
    (ACARA))
  accssd: ACCS subject directory
  acfr: Australian Curriculum Framework (Australian Curriculum, Assessment and Reporting Authority (ACARA))
  acgc: Australian Curriculum General Capability (Australian Curriculum, Assessment and Reporting Authority (ACARA))
  acsl: Australian School level (Australian Curriculum, Assessment and Reporting Authority (ACARA))
  hdsetl: HyperAble Data special ed terms list
  local: Locally assigned term
  moss: "Missouri show-me standards (Jefferson City, MO: Dept. of Elementary and Secondary Education"
  ohco: Ohio curriculum objectives
  paas: Pennsylvania Academic Standards
  rehabdat: REHABDAT thesaurus
  slvps: Standards of Learning for Virginia Public Schools
  teks: Texas essential knowledge and skills (TEKS)
  txac: Texas administrative code. Volume II, chapter 75. Curriculum
  udir: Norwegian curriculum (Utdanningsdirektoratet (Udir)/The Norwegian directorate for education and training)
