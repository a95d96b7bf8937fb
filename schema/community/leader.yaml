# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 is always q;
    position 07 says whether the record is for a person, an organization, a program or an event.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    vaut toujours q; la position 07 dit si la notice décrit une personne, un organisme, un programme ou un
    événement.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/community/cileader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05": {use: record-status, codes: {without: ["a"]}}
  "06":
    label: {en: Type of record, fr: Type de notice}
    codes:
      "q": {en: Community information, fr: Renseignements communautaires, machine_translated: true}
  "07":
    label: {en: Kind of data, fr: Genre de données, machine_translated: true}
    codes:
      "n": {en: Individual, fr: Personne, machine_translated: true}
      "o": {en: Organization, fr: Organisme, machine_translated: true}
      "p": {en: Program or service, fr: Programme ou service, machine_translated: true}
      "q": {en: Event, fr: Événement, machine_translated: true}
      "z": {use: other}
  "08": {use: undefined-character-position}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17-19": {use: undefined-character-positions}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
examples:
  - "LDR 00000nqo#a2200000###4500"
