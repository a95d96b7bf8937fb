# yaml-language-server: $schema=../metaschema.json
tag: "852"
label: {en: Location, fr: Emplacement}
definition:
  en: >-
    Where the item is: the institution, the branch or collection, the shelf and the call number as it
    appears on the label. An online location goes in 856.
  fr: >-
    Endroit où se trouve le document : établissement, succursale ou collection, rayon et cote telle
    qu'elle figure sur l'étiquette. Un emplacement en ligne va en 856.
repeatable: true
indicator1:
  label: {en: Shelving scheme, fr: Système de rangement, machine_translated: true}
  definition:
    en: >-
      The scheme by which the item is shelved. It decides where the shelf mark goes: $h and $i for a
      classification, $j for a running number, $l for a title.
    fr: >-
      Système selon lequel le document est rangé. Il détermine où va la cote : en $h et $i pour une
      classification, en $j pour un numéro séquentiel, en $l pour un titre.
  codes:
    "#": {use: no-information-provided}
    "0": {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    "1": {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
    "2":
      en: National Library of Medicine classification
      fr: Classification de la National Library of Medicine
    "3": {en: Superintendent of Documents classification, fr: Classification du Superintendent of Documents}
    "4": {en: Shelving control number, fr: Numéro topographique}
    "5": {en: Title, fr: Titre}
    "6": {en: Shelved separately, fr: Rangement séparé}
    "7": {use: source-in-subfield-2}
    "8": {en: Other scheme, fr: Autre système, machine_translated: true}
indicator2:
  label: {en: Shelving order, fr: Ordre de rangement, machine_translated: true}
  definition:
    en: For an item with two numberings, the one by which its parts stand on the shelf.
    fr: Pour un document à double numérotation, celle selon laquelle ses parties sont rangées.
  codes:
    "#": {use: no-information-provided}
    "0": {en: Not enumeration, fr: Sans numérotation}
    "1": {en: Primary enumeration, fr: Numérotation primaire}
    "2": {en: Alternative enumeration, fr: Numérotation alternative}
subfields:
  "a":
    label: {en: Location, fr: Emplacement}
    definition:
      en: The institution or person that holds the item, usually as a MARC organization code.
      fr: Établissement ou personne qui détient le document, d'ordinaire sous forme de code d'organisme MARC.
    repeatable: false
  "b": {label: {en: Sublocation or collection, fr: Succursale ou collection}, repeatable: true}
  "c": {label: {en: Shelving location, fr: Emplacement sur les rayons}, repeatable: true}
  "d":
    label: {en: Former shelving location, fr: Ancien emplacement sur les rayons}
    repeatable: true
    history:
      - {year: 2007, change: new}
  "e": {use: address}
  "f":
    label: {en: Coded location qualifier, fr: Qualificatif d'emplacement codé}
    definition:
      en: "Limits the preceding location to some of the issues, in code: l2y is the latest two years."
      fr: >-
        Limite l'emplacement qui précède à certaines livraisons, sous forme codée : l2y désigne les deux
        dernières années.
    repeatable: true
    pattern: "[lp][1-9 ]?[eimswy]"
    form:
      en: l or p, any number of units, then e, i, m, s, w or y, such as l2y
      fr: l ou p, le nombre d'unités s'il y a lieu, puis e, i, m, s, w ou y, comme l2y
    padded: true
  "g": {label: {en: Non-coded location qualifier, fr: Qualificatif d'emplacement non codé}, repeatable: true}
  "h":
    label: {en: Classification part, fr: Partie de classification}
    definition:
      en: The class number part of the call number.
      fr: Partie de la cote que forme l'indice de classification.
    repeatable: false
  "i":
    label: {en: Item part, fr: Partie de document}
    definition:
      en: The rest of the call number, such as the Cutter and the date.
      fr: Reste de la cote, par exemple le chiffre Cutter et la date.
    repeatable: true
  "j":
    label: {en: Shelving control number, fr: Numéro topographique}
    definition:
      en: A shelf mark that is not a classification, such as an accession number.
      fr: Cote qui ne relève pas d'une classification, par exemple un numéro d'acquisition.
    repeatable: false
  "k":
    label: {en: Call number prefix, fr: Préfixe de la cote}
    repeatable: true
    history:
      - year: 1990
        change: redefined
        was:
          label: {en: Call number prefix/suffix, fr: Préfixe ou suffixe de la cote, machine_translated: true}
  "l": {label: {en: Shelving form of title, fr: Forme de rangement du titre}, repeatable: false}
  "m":
    label: {en: Call number suffix, fr: Suffixe de la cote}
    repeatable: true
    history:
      - {year: 1990, change: new}
  "n": {label: {en: Country code, fr: Code de pays}, repeatable: false, codelist: countries}
  "p": {use: piece-designation}
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t": {use: copy-number}
  "u":
    use: uri
    history:
      - {year: 2006, change: new}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z":
    use: public-note
    history:
      - {year: 1987, change: redefined, was: {label: {en: Note, fr: Note}}}
  "2":
    label:
      en: Source of classification or shelving scheme
      fr: Source de la classification ou du système de rangement
    repeatable: false
    codelist: classification-sources
    history:
      - {year: 1993, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    label: {en: Sequence number, fr: Numéro de séquence}
    repeatable: false
    pattern: '[0-9]+(\.[0-9]+)?'
    form: {en: "a number, such as 1 or 1.5", fr: "un nombre, comme 1 ou 1.5"}
rules:
  - {use: source-goes-with-first-indicator-7}
examples:
  - "852 0#$aCaOTU$bScience$cStacks$hQK203.Q4$iM37 1935$t2"
  - "852 1#$aCaQMBN$bCollection nationale$kRÉF$h581.9714$iM334f$p32002004417903"
