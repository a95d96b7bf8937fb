# yaml-language-server: $schema=../metaschema.json
tag: "362"
label:
  en: Dates of publication and/or sequential designation
  fr: Dates de publication et/ou indication séquentielle
definition:
  en: >-
    The numbering and dates of a serial's first and last issues. It describes the run as published, not
    what the library holds.
  fr: >-
    Numérotation et dates de la première et de la dernière livraison d'une publication en série. Elle
    décrit ce qui a paru, et non ce que la bibliothèque possède.
repeatable: true
indicator1:
  label: {en: Format of date, fr: Format de la date, machine_translated: true}
  definition:
    en: Whether the numbering is copied from the issues or told in a note. A record may have one field of each kind.
    fr: >-
      Indique si la numérotation est transcrite des livraisons ou exposée en note. Une notice peut avoir une
      zone de chaque sorte.
  codes:
    "0":
      label: {en: Formatted style, fr: Forme structurée}
      definition:
        en: The numbering as it stands on the issues, to be shown after the title and edition.
        fr: La numérotation telle qu'elle figure sur les livraisons, à afficher après le titre et l'édition.
    "1":
      label: {en: Unformatted note, fr: Note non structurée}
      definition:
        en: >-
          A sentence, shown as a note, for when the first or last issue was not seen and the facts come from
          elsewhere.
        fr: >-
          Une phrase, affichée en note, quand on n'a pas vu la première ou la dernière livraison et que le
          renseignement vient d'ailleurs.
indicator2: {use: undefined}
subfields:
  "a":
    use: dates-and-numbering
    definition:
      en: >-
        The volume, number or date of the first issue, then of the last, as the publisher gives them.
        Incomplete, approximate or doubtful dates are left out.
      fr: >-
        Volume, numéro ou date de la première livraison, puis de la dernière, tels que l'éditeur les donne. On
        omet les dates incomplètes, approximatives ou douteuses.
  "z":
    use: source-of-information
    definition:
      en: Where the facts of an unformatted note were found. The title cited follows "Cf."
      fr: Source des renseignements d'une note non structurée. Le titre cité suit « Cf. »
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {unless: {indicator1: "1"}, forbid: ["z"]}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A date that goes with a number is put in parentheses. Before $z, $a ends with a period unless it has
        another mark.
      fr: >-
        Une date qui accompagne un numéro se met entre parenthèses. Devant $z, $a se termine par un point,
        sauf si elle porte un autre signe.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The dash shown before $z is not typed; a display may add it.
      fr: Le tiret qu'on voit devant $z ne se saisit pas; l'affichage peut l'ajouter.
examples:
  - fields: "362 0#$aVol. 1, no. 1 (spring 1987)-v. 22, no. 4 (winter 2008)."
    comment:
      en: A finished run, copied from its first and last issues.
      fr: Une publication terminée, d'après sa première et sa dernière livraison.
  - fields: "362 1#$aA commencé avec le no 1 (mars 2004)."
    comment:
      en: The beginning, told in a note.
      fr: Le début, exposé en note.
    lang: fr
  - fields: "362 0#$a1996/1997-"
    comment:
      en: A yearbook that still appears, identified by date alone.
      fr: Un annuaire qui paraît toujours, désigné par sa seule date.
    lang: fr
  - fields: "362 1#$aCeased with no. 58 (1974).$zCf. Union list of Prairie newspapers."
    comment:
      en: The end is known only from a reference work.
      fr: La fin n'est connue que par un ouvrage de référence.
