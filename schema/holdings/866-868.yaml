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
    "0":
      label: {en: Non-standard, fr: Non normalisée, machine_translated: true}
      definition:
        en: The library words the statement in its own way.
        fr: La bibliothèque formule la mention à sa façon.
    "1":
      label: {en: ANSI/NISO Z39.71 or ISO 10324, fr: ANSI/NISO Z39.71 ou ISO 10324, machine_translated: true}
      definition:
        en: >-
          The statement follows the American standard Z39.71, which replaced Z39.44 and Z39.57, or the
          international one for summary holdings.
        fr: >-
          La mention suit la norme américaine Z39.71, qui a remplacé Z39.44 et Z39.57, ou la norme
          internationale sur les états de collection sommaires.
    "2":
      label: {en: ANSI Z39.42, fr: ANSI Z39.42, machine_translated: true}
      definition:
        en: The statement follows an older American standard for summary holdings of serials, since replaced.
        fr: >-
          La mention suit une ancienne norme américaine sur les états de collection sommaires des publications
          en série, remplacée depuis.
    "7":
      use: source-in-subfield-2
      history:
        - {year: 2005, change: new}
subfields:
  "a":
    label: {en: Textual holdings, fr: Fonds textuels}
    definition:
      en: >-
        The statement as readers will see it, with captions, numbers and dates together. At level 5 it
        includes the piece numbers.
      fr: >-
        Mention telle que le public la verra, libellés, numéros et dates réunis. Au niveau 5, elle comprend
        les numéros des unités matérielles.
    repeatable: false
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z":
    use: public-note
    definition:
      en: A remark for readers that does not fit in $a, such as missing issues or odd numbering.
      fr: >-
        Remarque destinée au public qui n'a pas sa place en $a, par exemple des livraisons manquantes ou une
        numérotation irrégulière.
    history:
      - {year: 1987, change: redefined, was: {label: {en: Note, fr: Note}}}
  "2":
    label: {en: Source of notation, fr: Source de la notation, machine_translated: true}
    definition:
      en: The MARC code of the holdings scheme that $a follows, when the second indicator is 7.
      fr: Code MARC du système de notation des fonds que suit $a, lorsque le second indicateur est 7.
    repeatable: false
    history:
      - {year: 2005, change: new}
  "6": {use: linkage}
  "8":
    use: field-link
    definition:
      en: >-
        A link number alone, with no sequence number or link type. Use 0 when the text is all that is to be
        displayed; the number of a coded group (853-855 with 863-865) to replace that whole group, repeating
        $8 for several; or an unused number to place the text among the groups.
      fr: >-
        Numéro de liaison seul, sans numéro de séquence ni type de liaison. On emploie 0 si le texte est tout
        ce qui doit s'afficher; le numéro d'un groupe codé (853-855 avec 863-865) pour remplacer tout ce
        groupe, en répétant $8 s'il y en a plusieurs; ou un numéro libre pour situer le texte parmi les
        groupes.
    form:
      en: a link number, such as 0 or 1
      fr: un numéro de liaison, comme 0 ou 1
    history:
      - {year: 1991, change: new}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [punctuation-of-textual-holdings, abbreviations-in-holdings]
examples:
  - fields: "866 31$80$av.1(1990)-v.24(2013)$zLacks some issues of v.7"
    comment:
      en: A summary in standard notation. With 0 in $8, it is the whole display.
      fr: Un sommaire en notation normalisée. Avec 0 en $8, il forme tout l'affichage.
  - fields: "866 30$80$aVol. 12 (1958) à vol. 40 (1986)"
    comment: {en: A summary in the library's own words., fr: Un sommaire formulé à la façon de la bibliothèque.}
    lang: fr
  - fields:
      - "866 41$82$ano.31(2004:Mar.)-no.38(2005:Dec.),no.40(2006:June)$xClaim no.39"
      - "853 00$82$ano.$i(year)$j(month)"
      - "863 42$82.1$a31-38$i2004-2005$j03-12$wg"
      - "863 43$82.2$a40$i2006$j06"
    comment:
      en: A detailed statement, displayed in place of the coded fields that have link number 2.
      fr: Une mention détaillée, affichée à la place des zones codées qui portent le numéro de liaison 2.
  - fields: "866 50$80$at. 2, fasc. 4 (1907), code à barres 32002007714526"
    comment:
      en: At level 5, the text includes the number of the piece.
      fr: Au niveau 5, le texte comprend le numéro de l'unité matérielle.
    lang: fr
  - fields: "866 #2$80$a5-19 1961-1975"
    comment:
      en: A statement made under the older ANSI standard, with no level given.
      fr: Une mention établie selon l'ancienne norme ANSI, sans indication de niveau.
  - fields: "866 37$80$am=[1902:3:6-1911:12:28]$2usnp"
    comment:
      en: A newspaper's run, in a notation that $2 names.
      fr: La collection d'un journal, dans une notation que nomme $2.
  - fields: "867 30$80$aHors-série nos 1 à 6 (2015-2020)"
    comment:
      en: Special issues, in the library's own words.
      fr: Des hors-séries, signalés à la façon de la bibliothèque.
    lang: fr
  - fields: "867 31$80$a1998-2012$zStatistical annex, shelved with the main volumes"
    comment:
      en: A yearly annex in standard notation, with a note for readers.
      fr: Une annexe annuelle en notation normalisée, avec une note destinée au public.
  - fields:
      - "867 41$81$av.6:suppl.1-2(1984)"
      - "854 00$81$av.$bsuppl.$i(year)"
      - "864 42$81.1$a6$b1-2$i1984"
    comment:
      en: A detailed statement, displayed in place of the coded pair that has the same link number.
      fr: Une mention détaillée, affichée à la place de la paire codée de même numéro de liaison.
  - fields: "867 #0$80$a3 cartes pliées en pochette$xVérifier au retour du prêt"
    comment:
      en: Unnumbered accompanying material, with a note for staff.
      fr: Du matériel d'accompagnement non numéroté, avec une note destinée au personnel.
    lang: fr
  - fields: "867 50$80$aTeaching notes, no. 2 (2016), barcode 39015031187730"
    comment:
      en: At level 5, the text includes the number of the piece.
      fr: Au niveau 5, le texte comprend le numéro de l'unité matérielle.
  - fields:
      - "868 40$81$aIndexes to v.1-20 (1990-2009), in two parts"
      - "855 ##$81$av.$i(year)"
      - "865 43$81.1$a1/10$i1990/1999"
      - "865 43$81.2$a11/20$i2000/2009"
    comment:
      en: Indexes cannot be coded as a range, so each has its 865 and the text gives the range.
      fr: Les index ne se codent pas en tranche; chacun a donc sa zone 865, et le texte donne la tranche.
