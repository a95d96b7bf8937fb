# yaml-language-server: $schema=../metaschema.json
tag: "347"
use: bibliographic/347
definition:
  en: Technical facts about the digital copy held, such as its file type, format, size and resolution.
  fr: "Données techniques sur la copie numérique détenue : type de fichier, format, taille, résolution, etc."
subfields:
  "f": {history: []}
examples:
  - "347 ##$bPDF$c14 MB"
history:
  - {year: 2016, change: new}
