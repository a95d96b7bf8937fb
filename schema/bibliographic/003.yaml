# yaml-language-server: $schema=../metaschema.json
tag: "003"
label: {en: Control Number Identifier, fr: Identité du numéro de contrôle}
control: true
repeatable: false
