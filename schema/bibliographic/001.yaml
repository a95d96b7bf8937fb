# yaml-language-server: $schema=../metaschema.json
tag: "001"
label: {en: Control Number, fr: Numéro de contrôle}
control: true
repeatable: false
