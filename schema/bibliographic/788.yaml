# yaml-language-server: $schema=../metaschema.json
tag: "788"
label:
  en: Parallel description in another language of cataloging
  fr: Description parallèle dans une autre langue de catalogage
definition:
  en: >-
    Points to a record for the very same resource made in another language of cataloguing, as when a
    bilingual publication is described once in English and once in French.
  fr: >-
    Renvoie à une notice de la même ressource rédigée dans une autre langue de catalogage, comme
    lorsqu'une publication bilingue est décrite une fois en français et une fois en anglais.
repeatable: true
indicator1:
  use: note-controller
  codes:
    "1":
      definition:
        en: The field only links the two records, and no note is made from it.
        fr: La zone ne fait que relier les deux notices, et aucune note n'en est tirée.
indicator2:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#":
      label:
        en: Parallel description in another language of cataloging
        fr: Description parallèle dans une autre langue de catalogage
      definition:
        en: The note opens with "Parallel description:".
        fr: "La note commence par « Description parallèle : »."
subfields:
  "a":
    label: {en: Main entry heading, fr: Vedette principale}
    definition:
      en: The 100, 110 or 111 of the parallel record, run together without its subfield codes.
      fr: Zone 100, 110 ou 111 de la notice parallèle, d'un seul tenant et sans ses codes de sous-zones.
    repeatable: false
  "b":
    label: {en: Edition, fr: Édition}
    definition:
      en: The edition statement, as in the 250 of the parallel record.
      fr: Mention d'édition, comme dans la zone 250 de la notice parallèle.
    repeatable: false
  "d": {use: imprint}
  "e":
    use: language-of-cataloging
    definition:
      en: >-
        The language in which the parallel record is written, coded as in its 040 $b. It is not the language
        of the resource.
      fr: >-
        Langue dans laquelle la notice parallèle est rédigée, codée comme dans sa zone 040 $b. Ce n'est pas la
        langue de la ressource.
  "i":
    use: relationship-information
    definition:
      en: >-
        Words that introduce the parallel record, such as "French equivalent record". Use second indicator 8
        so that they replace the standard label.
      fr: >-
        Mots qui introduisent la notice parallèle, comme « Notice équivalente en anglais ». On emploie le
        second indicateur 8 pour qu'ils remplacent le libellé prédéfini.
  "l": {use: data-provenance, history: []}
  "n":
    use: note
    definition: {en: A remark about the parallel record., fr: Remarque sur la notice parallèle.}
  "s":
    use: uniform-title
    definition:
      en: >-
        The 240 or 243 of the parallel record. For laws and translations, the title in $t is usually given as
        well.
      fr: >-
        Zone 240 ou 243 de la notice parallèle. Pour les lois et les traductions, on donne d'ordinaire aussi
        le titre en $t.
  "t":
    use: title
    definition:
      en: The title from the 130 or 245 of the parallel record, with any parts, all in one subfield.
      fr: >-
        Titre tiré de la zone 130 ou 245 de la notice parallèle, avec ses parties s'il y a lieu, en une seule
        sous-zone.
  "w":
    use: record-control-number
    definition:
      en: The number of the parallel record, after its system's code in parentheses.
      fr: Numéro de la notice parallèle, précédé du code de son système entre parenthèses.
    repeatable: true
    padded: true
    history: []
  "x": {use: issn}
  "4": {use: relationship}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The words "Parallel description:" are not typed into the record; the catalogue may add them.
      fr: "Les mots « Description parallèle : » ne sont pas saisis dans la notice; le catalogue peut les ajouter."
examples:
  - "788 08$iFrench equivalent record:$tAtlas des étangs$efre$w(OCoLC)1402738533"
history:
  - {year: 2022, change: new}
