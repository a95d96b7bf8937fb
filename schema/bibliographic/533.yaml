# yaml-language-server: $schema=../metaschema.json
tag: "533"
label: {en: Reproduction note, fr: Note de reproduction}
definition:
  en: >-
    Describes the reproduction in hand, such as a microfilm, photocopy or scan, when the rest of the record
    describes the original. Field 534 is for the opposite approach.
  fr: >-
    Décrit la reproduction en main, comme un microfilm, une photocopie ou une copie numérisée, lorsque le reste de
    la notice décrit l'original. La zone 534 sert à la démarche inverse.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: type-of-reproduction}
  "b": {use: place-of-reproduction}
  "c": {use: agency-responsible-for-reproduction}
  "d": {use: date-of-reproduction}
  "e": {use: physical-description-of-reproduction}
  "f": {use: series-statement-of-reproduction}
  "m":
    label:
      en: Dates and/or sequential designation of issues reproduced
      fr: Dates de publication ou indication séquentielle des livraisons reproduites
    definition:
      en: For a serial, the issues of the original that the copy covers, by their numbers or dates.
      fr: >-
        Pour une publication en série, livraisons de l'original que couvre la copie, désignées par leurs
        numéros ou leurs dates.
    repeatable: true
  "n": {use: note-about-reproduction}
  "y": {use: data-provenance}
  "3": {use: materials-specified}
  "5":
    use: institution
    repeatable: false
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "7":
    use: reproduction-codes
    definition:
      en: >-
        Fifteen positions that code, in the manner of 008, the dates, place, frequency and form of the
        reproduction. Each holds a code or the fill character, and the subfield comes last.
      fr: >-
        Quinze positions qui codent, à la manière de la zone 008, les dates, le lieu, la périodicité et la
        forme de la reproduction. Chacune porte un code ou le caractère de remplissage, et la sous-zone
        vient en dernier.
  "8": {use: field-link}
rules:
  - {use: dates-of-reproduction}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under AACR, the elements are usually separated by ISBD punctuation, such as a colon between place
        and agency.
      fr: >-
        Selon les RCAA, les éléments sont d'ordinaire séparés par la ponctuation de l'ISBD, comme le
        deux-points entre le lieu et l'organisme.
examples:
  - fields: "533 ##$aMicrofilm.$bPeterborough, Ont. :$cLakeside County Archives,$d1986.$e3 microfilm reels ; 35 mm.$7s1986####oncn#a"
    comment:
      en: A microfilm, with the same facts in code in $7.
      fr: Microfilm, avec les mêmes renseignements codés en $7.
  - fields: "533 ##$aReproduction électronique.$bRimouski :$cSociété des amis de l'étang,$d2022."
    comment: {en: A scan of a printed book., fr: Numérisation d'un livre imprimé.}
    lang: fr
  - fields: "533 ##$aMicrofiche.$m1921-1939.$bTrois-Rivières :$cAtelier de micrographie,$d1979.$e54 microfiches.$f(Journaux ouvriers ; 12).$nIl manque mars 1932."
    comment:
      en: A run of a serial, reproduced in a series, with a note on a gap.
      fr: Suite de livraisons reproduite dans une collection, avec une note sur une lacune.
    lang: fr
  - fields: "533 ##$3Ship's logs$aPhotocopy.$bHalifax, N.S. :$cHarbour Heritage Trust,$d1994.$e28 cm.$5CaOTU"
    comment:
      en: Part of a collection, held as a copy by one library.
      fr: Partie d'une collection, détenue en copie par une seule bibliothèque.
