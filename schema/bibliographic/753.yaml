# yaml-language-server: $schema=../metaschema.json
tag: "753"
use: heading
label:
  en: System Details Access to Computer Files
  fr: Particularités du système pour l'accès aux fichiers d'ordinateur
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Make and model of machine, fr: Marque et modèle de la machine}, repeatable: false}
  "b": {label: {en: Programming language, fr: Langage de programmation}, repeatable: false}
  "c": {use: operating-system}
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    history:
      - {year: 2016, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
