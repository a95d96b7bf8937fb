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
  "d":
    definition:
      en: A second instrument that the player of the preceding one also takes up.
      fr: Second instrument dont joue aussi l'interprète de l'instrument précédent.
  "p":
    definition:
      en: An instrument or voice that may replace the preceding one.
      fr: Instrument ou voix qui peut remplacer le précédent.
  "s":
    definition:
      en: The count of performers when no ensemble takes part; otherwise use $r and $t.
      fr: Nombre d'interprètes lorsqu'aucun ensemble ne participe; sinon, employer $r et $t.
  "0": {history: []}
examples:
  - "382 0#$aclarinet$n1$aviolin$n2$aviola$n1$acello$n1$s5$2lcmpt"
  - "382 0#$bpiano$n1$aorchestre$e1$r1$t1$2rvmmem"
