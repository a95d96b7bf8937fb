# yaml-language-server: $schema=../metaschema.json
tag: "005"
label: {en: Date and Time of Latest Transaction, fr: Date/heure de la dernière transaction}
control: true
repeatable: false
