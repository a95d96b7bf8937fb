# yaml-language-server: $schema=../metaschema.json
tag: "041"
label: {en: Language code, fr: Code de langue}
definition:
  en: >-
    The languages of the resource when one code in 008 is not enough: it is multilingual or translated, or
    has subtitles, summaries or a libretto in other languages. Each code takes its own subfield; 546 says
    the same in words.
  fr: >-
    Langues de la ressource lorsque le code de la zone 008 ne suffit pas : document multilingue ou
    traduit, sous-titres, résumés ou livret en d'autres langues. Chaque code occupe sa propre sous-zone;
    la zone 546 donne l'information en clair.
repeatable: true
indicator1:
  label: {en: Translation indication, fr: Indication de traduction, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2008, change: new}
      formerly:
        - label: {en: Undefined, fr: Non défini}
          history:
            - {year: 1993, change: obsolete, scope: [archives, maps, visual-materials]}
    "0":
      en: Item not a translation/does not include a translation
      fr: L'ouvrage n'est pas ou n'inclut pas une traduction
    "1": {en: Item is or includes a translation, fr: L'ouvrage est ou inclut une traduction}
indicator2:
  use: source-of-code
  history:
    - {year: 2001, change: new}
subfields:
  "a":
    label:
      en: Language code of text/sound track or separate title
      fr: Code de langue du texte/de la piste sonore ou du titre distinct
    repeatable: true
    history:
      - {year: 1980, change: redefined}
  "b":
    label:
      en: Language code of summary or abstract
      fr: Code de langue d'un résumé analytique ou d'un sommaire
    repeatable: true
    history:
      - year: 2005
        change: renamed
        was:
          label:
            en: Language code for summary, abstract, or subtitles
            fr: Code de langue du sommaire, du résumé analytique ou des sous-titres
            machine_translated: true
      - {year: 2007, change: renamed}
  "c":
    label:
      en: Languages of available translation
      fr: Langues des traductions disponibles
      machine_translated: true
    history:
      - {year: 1977, change: obsolete, scope: serials}
    formerly:
      - label: {en: Languages of separate titles, fr: Langues des titres distincts}
        history:
          - {year: 1972, change: obsolete, scope: visual-materials}
  "d":
    label: {en: Language code of sung or spoken text, fr: Code de langue du texte chanté ou parlé}
    repeatable: true
  "e": {label: {en: Language code of librettos, fr: Code de langue des livrets}, repeatable: true}
  "f":
    label: {en: Language code of table of contents, fr: Code de langue de la table des matières}
    repeatable: true
  "g":
    label:
      en: Language code of accompanying material other than librettos and transcripts
      fr: Code de langue de matériel d'accompagnement autre que des livrets et transcriptions
    repeatable: true
    history:
      - year: 2019
        change: renamed
        was:
          label:
            en: Language code of accompanying material other than librettos
            fr: Code de langue de matériel d'accompagnement autre que des livrets
            machine_translated: true
  "h":
    use: language-code-of-original
    history:
      - year: 2011
        change: redefined
        was:
          label:
            en: Language code of original and/or intermediate translations of text
            fr: Code de langue de l'original et/ou des traductions intermédiaires du texte
            machine_translated: true
  "i":
    label: {en: Language code of intertitles, fr: Code de langue d'intertitres}
    repeatable: true
    history:
      - {year: 2019, change: new}
  "j":
    label: {en: Language code of subtitles, fr: Code de langue de sous-titres}
    repeatable: true
    history:
      - {year: 2007, change: new}
      - year: 2018
        change: renamed
        was:
          label:
            en: Language code of subtitles or captions
            fr: Code de langue de sous-titres, y compris pour personnes sourdes ou malentendantes
            machine_translated: true
      - {year: 2018, change: redescribed}
  "k":
    label: {en: Language code of intermediate translations, fr: Code de langue de traductions intermédiaires}
    definition:
      en: The language of a version that stood between the original and this translation.
      fr: Langue d'une version qui a servi de relais entre l'original et cette traduction.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "m":
    label:
      en: Language code of original accompanying materials other than librettos
      fr: Code de langue du matériel d'accompagnement original autre que des livrets
    repeatable: true
    history:
      - {year: 2011, change: new}
  "n":
    label: {en: Language code of original libretto, fr: Code de langue du livret original}
    repeatable: true
    history:
      - {year: 2011, change: new}
  "p":
    label:
      en: Language code of captions
      fr: Code de langue de sous-titres pour personnes sourdes ou malentendantes
      machine_translated: true
    repeatable: true
    history:
      - {year: 2018, change: new}
  "q":
    label: {en: Language code of accessible audio, fr: Code de langue du format audio accessible}
    repeatable: true
    history:
      - {year: 2018, change: new}
  "r":
    label:
      en: Language code of accessible visual language (non-textual)
      fr: Code de langue du langage visuel accessible (non textuel)
    repeatable: true
    history:
      - {year: 2018, change: new}
  "t":
    label:
      en: Language code of accompanying transcripts for audiovisual materials
      fr: Code de langue de transcriptions d'accompagnement du matériel audiovisuel
    repeatable: true
    history:
      - {year: 2019, change: new}
  "2":
    use: source-of-code
    codelist: language-sources
    history:
      - {year: 2001, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - use: marc-language-code
    check:
      of: ["a", "b", "d", "e", "f", "g", "h", "i", "j", "k", "m", "n", "p", "q", "r", "t"]
      codelist: languages
examples:
  - "041 1#$aeng$kfre$hpol"
  - "041 0#$afre$aeng$bspa"
  - "041 07$afr$aiu$2iso639-1"
