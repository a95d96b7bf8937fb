# yaml-language-server: $schema=../metaschema.json
tag: "506"
use: bibliographic/506
definition:
  en: Who may consult this copy, and on what conditions. What they may then do with it goes in 845.
  fr: >-
    Indique qui peut consulter cet exemplaire, et à quelles conditions. L'usage qu'on peut ensuite en
    faire va en 845.
indicator1: {history: []}
subfields:
  without: ["0", "1"]
  "f": {history: []}
  "u": {history: []}
  "2": {history: []}
examples:
  - "506 1#$aOnline access limited by licence;$dStudents and staff."
  - "506 1#$aConsultation sur place seulement."
history:
  - {year: 2006, change: new}
