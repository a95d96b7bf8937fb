# yaml-language-server: $schema=../metaschema.json
tag: "250"
label: {en: Edition statement, fr: Mention d'édition}
definition:
  en: >-
    Which edition the resource is, such as second, revised or large print, usually in its own words. For mixed
    materials, it may name versions of a work, such as the drafts of a script.
  fr: >-
    Édition dont il s'agit (deuxième, revue, en gros caractères, etc.), d'ordinaire dans les mots de la ressource.
    Pour des documents de genres multiples, la zone peut nommer les versions d'une œuvre, comme les ébauches d'un
    scénario.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Edition statement, fr: Mention d'édition}
    definition:
      en: >-
        The words and numbers that name the edition, up to the first slash or equals sign. If they appear in
        several languages, only the first goes here. The numbering of a serial's successive editions belongs
        in 362.
      fr: >-
        Mots et chiffres qui désignent l'édition, jusqu'à la première barre oblique ou au premier signe
        d'égalité. S'ils figurent en plusieurs langues, seule la première va ici. La numérotation des éditions
        successives d'une publication en série va en 362.
    repeatable: false
  "b":
    label: {en: Remainder of edition statement, fr: Reste de la mention d'édition}
    definition:
      en: >-
        All that follows the first slash or equals sign: usually who is responsible for this edition, or the
        statement in another language.
      fr: >-
        Tout ce qui suit la première barre oblique ou le premier signe d'égalité : d'ordinaire les responsables de
        cette édition, ou la mention dans une autre langue.
    repeatable: false
  "3":
    use: materials-specified
    history:
      - {year: 2013, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under ISBD, $b follows a space and a slash if it names those responsible, or a space and an equals
        sign if it is a parallel statement. All that remains goes in that $b.
      fr: >-
        Selon l'ISBD, $b suit une espace et une barre oblique si elle nomme des responsables, ou une espace et
        un signe d'égalité si c'est une mention parallèle. Tout le reste va dans cette $b.
examples:
  - fields: "250 ##$aThird edition /$brevised by the Survey Committee."
    comment: {en: Those responsible for this edition alone., fr: Les responsables de cette seule édition.}
  - fields: "250 ##$aNouvelle édition revue et augmentée."
    comment: {en: A statement with no number., fr: Une mention sans numéro.}
    lang: fr
  - fields: "250 ##$aÉdition pour voix grave =$bLow voice edition."
    comment: {en: A score with a parallel statement., fr: Une partition avec mention parallèle.}
    lang: fr
  - fields: "250 ##$3Volumes 3-4:$aLarge print edition."
    comment:
      en: A statement true of only part of a set.
      fr: Une mention qui ne vaut que pour une partie de l'ensemble.
history:
  - {year: 2013, change: changed, was: {repeatable: false}}
