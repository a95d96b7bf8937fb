# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Authority Data, fr: Format MARC 21 pour les vedettes d'autorité}
definition:
  en: >-
    Records that fix the one form under which a name, title or subject is entered in a catalogue. Each
    gives the heading (1XX), the variants that lead to it (4XX), related headings (5XX), its equivalents
    in other files (7XX) and the evidence for the choice.
  fr: >-
    Notices qui fixent la forme unique sous laquelle un nom, un titre ou un sujet figure au catalogue.
    Chacune donne la vedette (1XX), les variantes qui y mènent (4XX), les vedettes apparentées (5XX), ses
    équivalents dans d'autres fichiers (7XX) et les sources qui justifient le choix.
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["1XX"]
official_page: https://www.loc.gov/marc/authority/ad{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Headings, fr: Vedettes}
  "2XX": {en: Complex see references, fr: Renvois complexes « voir »}
  "3XX": {en: Attributes and complex see also references, fr: Attributs et renvois complexes « voir aussi »}
  "4XX": {en: See from tracings, fr: Rappels de renvoi « voir »}
  "5XX": {en: See also from tracings, fr: Rappels de renvoi « voir aussi »}
  "6XX":
    en: Series treatment, complex name references and notes
    fr: Traitement des collections, renvois complexes de noms et notes
  "7XX": {en: Heading linking entries, fr: Liaison des vedettes}
  "8XX":
    en: Location, alternate graphics and provenance
    fr: Localisation, autres graphies et provenance
  "9XX": {en: Former equivalent headings, fr: Anciennes vedettes équivalentes}
control_subfields:
  "0":
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
      - {year: 2016, change: redescribed}
      - {year: 2017, change: redescribed}
  "1": {use: real-world-object-uri}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "7": {use: data-provenance, history: []}
  "8": {use: field-link-with-types, table: {without: ["a", "x"]}}
repairs: [blanks, pad-code, clear-undefined, duplicate-field]
rules:
  - {count: {of: ["1XX"], max: 1}}
  - {unless: {position: {LDR/05: ["d", "o", "s", "x"]}}, count: {of: ["1XX"], min: 1}}
  - when: {position: {008/09: ["b", "c", "g"]}}
    require: ["001", "003", "005", "040"]
    note: {en: A reference record needs these fields., fr: Une notice de renvoi doit avoir ces zones.}
  - use: heading-has-entry-element
    each:
      ["10X", "11X", "130", "14X", "15X", "162", "40X", "41X", "430", "44X", "45X", "462", "50X", "51X", "530", "54X",
       "55X", "562"]
  - use: address-is-a-uri
    each:
      ["031", "046", "361", "368", "370", "371", "372", "373", "374", "375", "376", "378", "381", "670", "677", "678",
       "856", "857", "883", "884"]
  - {use: object-is-a-uri, each: ["0XX", "3XX", "5XX", "6XX", "7XX"]}
  - when: {position: {008/09: ["a", "d", "e", "f"]}}
    forbid: "260"
    severity: warning
    note:
      en: >-
        A complex see reference belongs in a reference record (008/09 b, c or g). Under an established heading, use
        360.
      fr: >-
        Un renvoi complexe « voir » va dans une notice de renvoi (008/09 à b, c ou g). Sous une vedette établie,
        employez la zone 360.
  - when: {position: {008/09: ["b", "c", "e", "g"]}}
    forbid: ["360", "663", "665"]
    severity: warning
    note:
      en: This reference belongs in the record of an established heading. Check 008/09.
      fr: Ce renvoi va dans la notice d'une vedette établie. Vérifiez la position 008/09.
  - when: {position: {008/09: ["a", "d", "e", "f"]}}
    forbid: ["664", "666"]
    severity: warning
    note:
      en: This reference belongs in a reference record. Check 008/09.
      fr: Ce renvoi va dans une notice de renvoi. Vérifiez la position 008/09.
  - when: {position: {008/09: ["a", "b", "c", "e"]}}
    forbid: "073"
    severity: warning
    note:
      en: Subdivision usage belongs in the record of a subdivision (008/09 d, f or g).
      fr: L'emploi d'une subdivision se note dans la notice d'une subdivision (008/09 à d, f ou g).
  - unless: {position: {LDR/05: ["d", "o", "s", "x"]}}
    require: "008"
    severity: warning
    note:
      en: Field 008 says what kind of heading this is, and how it may be used. Add the field.
      fr: La zone 008 indique le genre de la vedette et ses emplois permis. Ajoutez-la.
  - when: {position: {LDR/05: ["a", "c", "n"]}}
    forbid: "682"
    severity: warning
    note:
      en: Field 682 explains a deletion. Remove it, or mark the record as deleted in Leader/05.
      fr: >-
        La zone 682 explique une suppression. Retirez-la, ou marquez la notice comme supprimée à la position 05 du
        guide.
  - when: {position: {008/13: ["b", "n"]}}
    forbid: ["641", "642"]
    severity: notice
    note:
      en: This field is for a numbered series. Check 008/13.
      fr: Cette zone vaut pour une collection numérotée. Vérifiez la position 008/13.
  - when: {position: {008/12: "c"}}
    forbid: ["644", "645", "646"]
    severity: notice
    note:
      en: A series-like phrase (008/12 c) has no series treatment. Remove the field, or correct the type of series.
      fr: >-
        Une formule analogue à une collection (008/12 à c) n'a pas de traitement de collection. Retirez la zone, ou
        corrigez le type de collection.
  - each: ["4XX", "5XX"]
    when:
      subfield:
        "w":
          pattern: "i.*"
          form:
            en: a value with i in position 0
            fr: une valeur qui a i en position 0
    require: "i"
    severity: warning
    note:
      en: Code i in $w announces a reference phrase. Give it in $i.
      fr: Le code i en $w annonce une formule de renvoi. Donnez-la en $i.
  - each: ["4XX", "5XX"]
    when:
      subfield:
        "w":
          pattern: "r.*"
          form:
            en: a value with r in position 0
            fr: une valeur qui a r en position 0
    count: {of: ["i", "4"], min: 1}
    severity: warning
    note:
      en: Code r in $w announces a relationship. Name it in $i or $4.
      fr: Le code r en $w annonce une relation. Nommez-la en $i ou en $4.
  - each: ["4XX", "5XX"]
    when: {subfield: "i"}
    require: "w"
    severity: notice
    note:
      en: With $i, add $w with code r for a relationship, or i for a reference phrase.
      fr: Avec $i, ajoutez $w avec le code r pour une relation, ou i pour une formule de renvoi.
  - when:
      field:
        tag: ["4XX", "5XX"]
        subfield:
          "w":
            pattern: "...c.*"
            form:
              en: a value with c in position 3
              fr: une valeur qui a c en position 3
    require: "663"
    severity: warning
    note:
      en: Code c in $w/3 hides a reference in favour of a 663. Add the 663, or change the code.
      fr: Le code c en $w/3 masque un renvoi au profit d'une zone 663. Ajoutez cette zone, ou changez le code.
  - when:
      field:
        tag: ["4XX", "5XX"]
        subfield:
          "w":
            pattern: "...d.*"
            form:
              en: a value with d in position 3
              fr: une valeur qui a d en position 3
    require: "665"
    severity: warning
    note:
      en: Code d in $w/3 hides a reference in favour of a 665. Add the 665, or change the code.
      fr: Le code d en $w/3 masque un renvoi au profit d'une zone 665. Ajoutez cette zone, ou changez le code.
  - each: ["050", "053", "055", "060", "082", "083"]
    when: {indicator2: "4"}
    require: "5"
    severity: notice
    note:
      en: Second indicator 4 says that another agency assigned the number. Give its code in $5.
      fr: Le second indicateur 4 signifie qu'un autre organisme a attribué l'indice. Donnez son code en $5.
  - each: ["053", "065", "083", "087"]
    when: {subfield: "b"}
    require: "a"
    severity: notice
    note:
      en: $b ends a span of numbers. Give its start in $a.
      fr: $b termine une suite d'indices. Donnez-en le début en $a.
