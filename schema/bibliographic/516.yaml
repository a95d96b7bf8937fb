# yaml-language-server: $schema=../metaschema.json
tag: "516"
label: {en: Type of Computer File or Data Note, fr: Note sur le genre de fichier d'ordinateur ou de données}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Type of file, fr: Genre de fichier}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Type of computer file or data note
      fr: Note sur le genre de fichier d'ordinateur ou de données
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
