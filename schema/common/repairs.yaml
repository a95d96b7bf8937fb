# yaml-language-server: $schema=../metaschema.json
# The repairs of `marcsmith fix` that several elements or formats share. The French is model-written.
repairs:
  current-code:
    label:
      en: Obsolete code replaced by the current code for the same thing
      fr: Code périmé remplacé par le code actuel de même sens
    set: successor
    examples:
      - {before: 041 0#$ascc, after: 041 0#$asrp}
      - {before: "043 ##$ae-ur-ru", after: "043 ##$ae-ru---"}
      - {before: "052 0#$aBK", after: "052 1#$aBK"}

  wider-code:
    label:
      en: Obsolete code replaced by a code with a wider meaning
      fr: Code périmé remplacé par un code de sens plus large
    on_request: true
    set: successor
    examples:
      - {before: "044 ##$ahk", after: "044 ##$acc"}

  multiple-surname:
    label:
      en: Indicator for a multiple surname replaced by the one for any surname
      fr: Indicateur de nom de famille composé remplacé par celui de tout nom de famille
    set: successor
    examples:
      - {before: "100 2#$aPond Marsh, Alex.", after: "100 1#$aPond Marsh, Alex."}

  current-subfield:
    label:
      en: Obsolete subfield given its current code
      fr: Code de sous-zone périmé remplacé par le code actuel
    move: successor
    examples:
      - {before: "111 2#$aPond Days,$b3d", after: "111 2#$aPond Days,$n3d"}

  # Today these codes are more often a slip than a relic, so the value or the record must fit their old use.
  meeting-number:
    use: current-subfield
    name: current-subfield
    when: {subfield: {b: {pattern: "[(]?[0-9]{1,3}[^0-9]{0,8}"}}}
  part-of-serial:
    use: current-subfield
    name: current-subfield
    when: {position: {LDR/07: [b, s]}}
    examples:
      - before: ["LDR 00000nas#a2200000###4500", 245 00$aPond survey.$dSeries B.]
        after: ["LDR 00000nas#a2200000###4500", 245 00$aPond survey.$nSeries B.]
  binding:
    use: current-subfield
    name: current-subfield
    when: {subfield: {b: {pattern: "[^0-9]+"}}}
  add-on-code:
    use: current-subfield
    name: current-subfield
    when: {subfield: {b: {pattern: "[0-9]{2,5}"}}}

  split-codes:
    label:
      en: Codes that were run together put in a subfield each
      fr: Codes accolés placés chacun dans sa sous-zone
    mends: undefinedCode
    rewrite: split
    examples:
      - {before: 041 0#$aengfre, after: 041 0#$aeng$afre}

  pad-code:
    label:
      en: Code given the right number of closing hyphens
      fr: Code complété par le bon nombre de traits d'union
    mends: undefinedCode
    rewrite: pad
    examples:
      - {before: "043 ##$an-us", after: "043 ##$an-us---"}

  left-justify:
    label: {en: Codes moved to the left of their blanks, fr: Codes cadrés à gauche}
    rewrite: justify
    examples:
      - before: ["LDR 00000nam#a2200000#i#4500", "008 240101s2024####quc#a#b#######000#0#fre#d"]
        after: ["LDR 00000nam#a2200000#i#4500", "008 240101s2024####qucab#########000#0#fre#d"]

  blanks:
    - label:
        en: Blank put in place of a sign for it, or of an empty undefined indicator
        fr: Blanc mis à la place du signe qui le représente, ou d'un indicateur non défini vide
      mends: [undefinedCode, invalidIndicator, patternMismatch, deprecatedCode]
      rewrite: blanks
      examples: [{before: 007 cr_|||, after: "007 cr#|||"}]
    - label:
        en: Blank put in place of a sign for it, or of an empty undefined indicator
        fr: Blanc mis à la place du signe qui le représente, ou d'un indicateur non défini vide
      mends: invalidStructure
      of: [indicator1, indicator2]
      allows_only: "#"
      replace: {"": "#"}
      examples: [{before: 500 _^$aMaps on lining papers., after: "500 ##$aMaps on lining papers."}]

  clear-obsolete:
    label:
      en: Obsolete value that has no successor replaced by a blank
      fr: Valeur périmée sans équivalent remplacée par un blanc
    on_request: true
    set: "#"
    examples:
      - {before: "100 10$aPond, Alex.", after: "100 1#$aPond, Alex."}

  clear-undefined:
    use: clear-obsolete
    name: clear-obsolete
    mends: deprecatedCode
    allows_only: ["#", "|"]

  duplicate-field:
    label: {en: Second copy of a field removed, fr: Second exemplaire d'une zone supprimé}
    on_request: true
    mends: [duplicateField, nonrepeatableField]
    remove: duplicate
    examples:
      - before: ["650 #0$aFrogs.", "650 #0$aFrogs."]
        after: "650 #0$aFrogs."

  invalid-isbn:
    label: {en: Invalid ISBN moved to $z, fr: ISBN invalide déplacé en $z}
    on_request: true
    mends: invalidChecksum
    of: a
    move: z
    examples:
      - {before: "020 ##$a0123456780", after: "020 ##$z0123456780"}

  invalid-issn:
    label: {en: Invalid ISSN moved to $y, fr: ISSN invalide déplacé en $y}
    on_request: true
    mends: invalidChecksum
    of: a
    move: y
    examples:
      - {before: "022 ##$a1234-5678", after: "022 ##$y1234-5678"}

  issn-l:
    label: {en: ISSN-L moved to field 023, fr: ISSN-L déplacé dans la zone 023}
    convert: {tag: "023", indicator1: "0", indicator2: "#", subfields: {l: a, m: z}}
    examples:
      - before: 022 0#$a1234-5679$l1234-5679
        after: [022 0#$a1234-5679, 023 0#$a1234-5679]

  series-under-name:
    label:
      en: Series under a name divided into a statement and an added entry
      fr: Collection à un nom répartie entre une mention et une vedette secondaire
    when: {indicator2: "0", subfield: t}
    examples:
      - before: "410 20$aPond Society.$tPapers ;$v4"
        after: ["490 1#$aPapers ;$v4", "810 2#$aPond Society.$tPapers ;$v4"]

  series-under-pronoun:
    label:
      en: Series divided into a statement and an added entry, with the main entry in place of its pronoun
      fr: Collection répartie entre une mention et une vedette secondaire, où la vedette principale remplace le pronom
    on_request: true
    when: {indicator2: "1", subfield: t}
    examples:
      - before: ["110 2#$aPond Society.", "410 21$aIts$tPapers ;$v4"]
        after: ["110 2#$aPond Society.", "490 1#$aPapers ;$v4", "810 2#$aPond Society.$tPapers ;$v4"]

  general-note:
    label: {en: Obsolete note made a general note, fr: Note périmée convertie en note générale}
    on_request: true
    convert: {tag: "500", indicator1: "#", indicator2: "#", subfields: {a: a, z: a}, join: a}
    examples:
      - {before: "503 ##$aFirst issued in parts.", after: "500 ##$aFirst issued in parts."}

  acquisition:
    label: {en: Price or source moved to field 037, fr: Prix ou source déplacé dans la zone 037}
    examples:
      - {before: "265 ##$aPond Press, Box 4, Marshville", after: "037 ##$bPond Press, Box 4, Marshville"}

  imprint:
    label:
      en: Former imprint or publisher's number moved to field 260 or 028
      fr: Ancienne adresse ou numéro d'éditeur déplacé dans la zone 260 ou 028
    examples:
      - before: "262 ##$aMarshville,$bPond Records,$c1962.$kPR 104."
        after: ["028 01$aPR 104.$bPond Records,", "260 ##$aMarshville,$bPond Records,$c1962."]
