# yaml-language-server: $schema=../metaschema.json
family: X50
use: subdivided-heading
label: {en: Topical terms, fr: Noms communs, machine_translated: true}
definition:
  en: >-
    Subject terms for things, ideas, activities and classes of people, with any subdivisions, in 150, 450,
    550 and 750.
  fr: >-
    Termes matières désignant des choses, des idées, des activités et des catégories de personnes, avec
    leurs subdivisions, en 150, 450, 550 et 750.
fields:
  "150":
    label: {en: Heading - Topical term, fr: Vedette - Nom commun}
    definition:
      en: >-
        The topic that the record is about, in the wording that its thesaurus prefers. In a reference or
        node label record, it is a term that is not assigned. A term for what a resource is, rather than
        what it is about, goes in 155.
      fr: >-
        Sujet qui fait l'objet de la notice, dans la formulation que retient son thésaurus. Dans une notice
        de renvoi ou de relais virtuel, c'est un terme qu'on n'attribue pas. Un terme qui dit ce qu'est une
        ressource, et non ce dont elle traite, va en 155.
    repeatable: false
  "450":
    label: {en: See from tracing - Topical term, fr: Rappel de renvoi « voir » - Nom commun}
    definition:
      en: >-
        A topical term that is not used, such as a synonym or an inverted phrase. Whoever searches for it
        is sent to the heading in 1XX.
      fr: >-
        Nom commun non retenu, par exemple un synonyme ou une tournure inversée. Un renvoi « voir » mène
        de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "550":
    label: {en: See also from tracing - Topical term, fr: Rappel de renvoi « voir aussi » - Nom commun}
    definition:
      en: >-
        A topical term that is a heading in its own right and is related to the one in 1XX, such as a
        broader, narrower or associated term. A mere variant goes in 450.
      fr: >-
        Nom commun qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple un
        terme générique, spécifique ou associé. Une simple variante va en 450.
    repeatable: true
  "750":
    label:
      en: Established heading linking entry - Topical term
      fr: Liaison des vedettes établies - Nom commun
    definition:
      en: >-
        A topical term equivalent to the 150 or 180 of the record, usually in another thesaurus and often in
        another language. The second indicator says which.
      fr: >-
        Nom commun qui équivaut à la zone 150 ou 180 de la notice, d'ordinaire dans un autre thésaurus et
        souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined-in-authority-headings, only: ["150", "450", "550"]}
  - {use: thesaurus-of-link, only: ["750"]}
subfields:
  "a": {use: topical-entry-element}
  "b": {use: topic-after-place}
  "g":
    use: miscellaneous-information
    definition:
      en: >-
        Any part for which there is no more precise subfield. German files put here the qualifier that
        separates two meanings of a word.
      fr: >-
        Tout élément pour lequel il n'y a pas de sous-zone plus précise. Les fichiers allemands y placent le
        qualificatif qui distingue deux sens d'un mot.
    history:
      - {year: 2014, change: new}
  "i":
    - {use: tracing-information, only: ["450", "550"]}
    - {use: link-information, only: ["750"]}
  "u": {use: record-control-number, only: ["750"]}
  "v":
    - {use: form-subdivision, only: ["150", "450", "550"]}
    - {use: form-subdivision-in-links, only: ["750"]}
  "w":
    - {use: tracing-control, only: ["450", "550"]}
    - {use: link-control, only: ["750"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["550", "750"]}
  "1": {use: real-world-object-uri, only: ["550", "750"]}
  "2": {use: source-of-link, only: ["750"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["450", "550"]}
    - {use: link-relationship-in-headings, only: ["750"]}
  "5": {use: institution, only: ["450", "550", "750"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["750"]}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["450"]}
  - {use: see-also-reference-words, only: ["550"]}
  - {use: heading-link-words, only: ["750"]}
  - {use: order-in-heading-links, only: ["750"]}
examples:
  - fields: "150 ##$aLighthouses$xConservation and restoration"
    comment: {en: A topic with a general subdivision., fr: Un sujet suivi d'une subdivision générale.}
  - fields: "150 ##$aApiculture"
    comment: {en: "A single term, with no final period.", fr: "Un terme simple, sans point final."}
    lang: fr
  - fields: "150 ##$aMercury (Roman deity) in art"
    comment:
      en: A phrase is a topical term even when it contains a name. Its qualifier stays in $a.
      fr: Une expression est un nom commun même si elle contient un nom propre. Son qualificatif reste en $a.
  - fields: "150 ##$aChemins de fer$zQuébec (Province)$xHistoire$y19e siècle$vCartes"
    comment: {en: All four kinds of subdivision., fr: Les quatre types de subdivisions.}
    lang: fr
  - fields: "450 ##$aBeekeeping"
    comment: {en: A synonym that is not used., fr: Un synonyme non retenu.}
  - fields: ["450 ##$aÉlevage des abeilles", "150 ##$aApiculture"]
    comment:
      en: "Displayed as: Élevage des abeilles, see Apiculture."
      fr: "S'affiche ainsi : Élevage des abeilles, voir Apiculture."
    lang: fr
  - fields: ["450 ##$wnne$aAeroplanes$xMotors", "150 ##$aAirplanes$xMotors"]
    comment: {en: Code e in $w/2 marks a former heading., fr: Le code e en $w/2 signale une ancienne vedette.}
  - fields: "450 ##$aMontréal (Québec).$bCroix du mont Royal"
    comment:
      en: A monument entered under its city, with the topic in $b.
      fr: Un monument entré sous sa ville, le sujet étant en $b.
    lang: fr
  - fields: ["550 ##$wg$aAids to navigation", "150 ##$aLighthouses"]
    comment: {en: Code g marks a broader term., fr: Le code g signale un terme générique.}
  - fields: "550 ##$wh$aRuches"
    comment: {en: Code h marks a narrower term., fr: Le code h signale un terme spécifique.}
    lang: fr
  - fields: ["550 ##$aOrnithologie", "150 ##$aOiseaux"]
    comment: {en: An associated term needs no $w., fr: Un terme associé n'a pas besoin de $w.}
    lang: fr
  - fields: "550 ##$wg$aRivers$zYukon$0(CaOTU)4417902"
    comment:
      en: A subdivided broader term, with the number of its record.
      fr: Un terme générique subdivisé, avec le numéro de sa notice.
  - "750 #0$aBee culture"
  - "750 #6$aPhares"
