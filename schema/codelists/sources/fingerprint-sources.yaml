# yaml-language-server: $schema=../../metaschema.json
label:
  en: Fingerprint scheme source codes
  fr: Codes sources des systèmes d'empreintes
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  fei: Fingerprints = Empreintes = Impronte
  stcnf: >-
    Vriesma, P.C.A. The STCN [Short title catalogue Netherlands] fingerprint (in Studies in bibliography,
    v. 39, 1986, p. 93-100)
