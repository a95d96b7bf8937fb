# yaml-language-server: $schema=../metaschema.json
family: "866-868"
label: {en: Textual holdings, fr: Fonds sous forme textuelle, machine_translated: true}
definition:
  en: >-
    Holdings written out as they are to be displayed, captions and numbers together. They replace or
    supplement the coded pairs in 853-855 and 863-865, but a system cannot predict issues from them.
  fr: >-
    États de collection rédigés tels qu'ils doivent s'afficher, libellés et numéros ensemble. Ils
    remplacent ou complètent les paires codées 853-855 et 863-865, mais un système ne peut pas en tirer de
    prévisions.
repeatable: true
fields:
  "866":
    label:
      en: Textual holdings - Basic bibliographic unit
      fr: Fonds textuels - Unité bibliographique de base
    definition:
      en: The volumes or issues held of the main run, in one readable statement instead of, or beside, 853 and 863.
      fr: >-
        Volumes ou livraisons détenus de la suite principale, en une mention lisible qui remplace ou
        accompagne les zones 853 et 863.
  "867":
    label: {en: Textual holdings - Supplementary material, fr: Fonds textuels - Matériel supplémentaire}
    definition:
      en: The supplements held, in one readable statement instead of, or beside, 854 and 864.
      fr: Suppléments détenus, en une mention lisible qui remplace ou accompagne les zones 854 et 864.
  "868":
    label: {en: Textual holdings - Indexes, fr: Fonds textuels - Index}
    definition:
      en: The indexes held, in one readable statement instead of, or beside, 855 and 865.
      fr: Index détenus, en une mention lisible qui remplace ou accompagne les zones 855 et 865.
indicator1: {use: field-encoding-level}
indicator2:
  label: {en: Type of notation, fr: Type de notation, machine_translated: true}
  definition:
    en: The standard, if any, that the wording and punctuation of $a follow.
    fr: Norme que suivent, le cas échéant, la formulation et la ponctuation de $a.
  codes:
    "0": {en: Non-standard, fr: Non normalisée, machine_translated: true}
    "1": {en: ANSI/NISO Z39.71 or ISO 10324, fr: ANSI/NISO Z39.71 ou ISO 10324, machine_translated: true}
    "2": {en: ANSI Z39.42, fr: ANSI Z39.42, machine_translated: true}
    "7":
      use: source-in-subfield-2
      history:
        - {year: 2005, change: new}
subfields:
  "a": {label: {en: Textual holdings, fr: Fonds textuels}, repeatable: false}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z":
    use: public-note
    history:
      - {year: 1987, change: redefined, was: {label: {en: Note, fr: Note}}}
  "2":
    label: {en: Source of notation, fr: Source de la notation, machine_translated: true}
    repeatable: false
    history:
      - {year: 2005, change: new}
  "6": {use: linkage}
  "8":
    use: field-link
    definition:
      en: >-
        0 if the text is the whole statement; otherwise a link number that sets it among the coded fields,
        or in place of those with the same number.
      fr: >-
        0 si le texte forme tout l'état de collection; sinon, numéro de liaison qui le situe parmi les
        zones codées ou le substitue à celles de même numéro.
    history:
      - {year: 1991, change: new}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "866 31$80$av.1(1990)-v.24(2013)$zLacks some issues of v.7"
  - "866 30$80$aVol. 12 (1958) à vol. 40 (1986)"
  - "867 30$80$aHors-série nos 1 à 6 (2015-2020)"
  - "868 41$80$av.1/20(1990/2009)"
