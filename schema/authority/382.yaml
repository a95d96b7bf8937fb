# yaml-language-server: $schema=../metaschema.json
tag: "382"
use: bibliographic/382
definition:
  en: >-
    The instruments, voices, ensembles or other performers that a piece of music calls for. A count may follow
    each.
  fr: >-
    Instruments, voix, ensembles ou autres exécutants que demande une pièce musicale. Chacun peut être suivi
    de son nombre.
indicator2:
  label: {en: Undefined, fr: Non défini}
  definition:
    en: Always blank. Unlike the bibliographic 382, this field does not say whether it is meant for searching.
    fr: >-
      Toujours un blanc. À la différence de la zone bibliographique 382, cette zone n'indique pas si elle est
      destinée à la recherche.
  codes:
    without: ["0", "1"]
    "#": {label: {en: Undefined, fr: Non défini}, history: []}
  history: []
subfields:
  without: ["3"]
  "a":
    definition:
      en: One instrument, voice, ensemble or other medium. Its number may follow in $n or, for an ensemble, in $e.
      fr: >-
        Un instrument, une voix, un ensemble ou un autre médium. Son nombre peut suivre en $n ou, pour un
        ensemble, en $e.
  "0": {history: []}
examples:
  - "382 0#$aclarinet$n1$aviolin$n2$aviola$n1$acello$n1$s5$2lcmpt"
  - "382 0#$bpiano$n1$aorchestre$e1$r1$t1$2rvmmem"
