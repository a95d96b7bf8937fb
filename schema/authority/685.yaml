# yaml-language-server: $schema=../metaschema.json
tag: "685"
label: {en: Note - Source data found (subjects), fr: Note - Source de données (matières)}
definition:
  en: In CAN/MARC, cited a source that supported a subject heading; 670 now serves.
  fr: Dans le CAN/MARC, citait une source à l'appui d'une vedette-matière; on emploie maintenant la zone 670.
history:
  - {year: 1997, change: obsolete, successor: "670", scope: can-marc}
