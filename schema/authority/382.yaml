# yaml-language-server: $schema=../metaschema.json
tag: "382"
use: bibliographic/382
definition:
  en: The instruments, voices and ensembles that a piece of music calls for, each followed by its count.
  fr: Instruments, voix et ensembles que demande une pièce musicale, chacun suivi de son nombre.
indicator2:
  label: {en: Undefined, fr: Non défini}
  codes:
    without: ["0", "1"]
    "#": {label: {en: Undefined, fr: Non défini}, history: []}
  history: []
subfields:
  without: ["3"]
  "0": {history: []}
examples:
  - "382 0#$aclarinet$n1$aviolin$n2$aviola$n1$acello$n1$s5$2lcmpt"
  - "382 0#$bpiano$n1$aorchestre$e1$r1$t1$2rvmmem"
