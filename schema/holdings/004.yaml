# yaml-language-server: $schema=../metaschema.json
tag: "004"
label:
  en: Control Number for Related Bibliographic Record
  fr: Control Number for Related Bibliographic Record
  machine_translated: true
control: true
repeatable: false
