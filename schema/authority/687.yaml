# yaml-language-server: $schema=../metaschema.json
tag: "687"
label: {en: Note - Usage (subjects), fr: Note - Usage (matières)}
definition:
  en: In CAN/MARC, explained how to use a subject heading; such notes now go in 667 or 680.
  fr: Dans le CAN/MARC, expliquait l'emploi d'une vedette-matière; ces notes vont maintenant en 667 ou 680.
history:
  - {year: 1997, change: obsolete, successor: ["667", "680"], scope: can-marc}
