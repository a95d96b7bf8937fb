# yaml-language-server: $schema=../metaschema.json
tag: "253"
label: {en: Complex see reference, fr: Renvoi complexe « voir »}
definition:
  en: >-
    A sentence that sends the classifier to another number for some topic, where a reference generated
    from 453 or 553 would not say enough.
  fr: >-
    Phrase qui dirige le classificateur vers un autre indice pour un sujet donné, là où un renvoi produit
    à partir des zones 453 ou 553 n'en dirait pas assez.
repeatable: true
indicator1:
  label: {en: Type of reference, fr: Type de renvoi, machine_translated: true}
  definition:
    en: >-
      Whether the sentence simply points to another place, forbids a standard subdivision, or sends a topic
      out of this class.
    fr: >-
      Indique si la phrase renvoie simplement ailleurs, interdit une subdivision commune ou fait sortir un
      sujet de cette classe.
  codes:
    "0":
      label: {en: See reference, fr: Renvoi « voir »}
      definition:
        en: An ordinary see reference, to a number or span that another record covers.
        fr: Renvoi « voir » ordinaire, vers un indice ou une séquence dont traite une autre notice.
    "1":
      label:
        en: Standard subdivisions do-not-use reference
        fr: Renvoi « ne pas utiliser » pour les subdivisions communes
        machine_translated: true
      definition:
        en: Forbids the use of one or more standard subdivisions here.
        fr: Interdit d'employer ici une ou plusieurs subdivisions communes.
    "2":
      label: {en: Class elsewhere reference, fr: Renvoi « classer ailleurs », machine_translated: true}
      definition:
        en: >-
          Sends a topic to a number that is not a subdivision of the one in 153. It may be a general
          instruction that names no number.
        fr: >-
          Envoie un sujet à un indice qui n'est pas une subdivision de celui de la zone 153. Ce peut être une
          consigne générale qui ne nomme aucun indice.
indicator2: {use: undefined}
subfields:
  "a": {use: referred-span-start}
  "c": {use: referred-span-end}
  "i": {use: text-around-numbers}
  "y": {use: table-sequence-number-in-references}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - hyphen-in-spans
  - marks-of-invalid-numbers
  - dewey-table-prefix
  - wording-of-complex-references
  - lcc-complex-references
examples:
  - fields: "253 2#$iClasser la biologie des abeilles à$a595.799"
    lang: fr
