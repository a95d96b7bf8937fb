# yaml-language-server: $schema=../metaschema.json
tag: "753"
use: heading
label:
  en: System details access to computer files
  fr: Particularités du système pour l'accès aux fichiers d'ordinateur
definition:
  en: >-
    The machine, programming language and operating system of a computer file, such as software or a game, as terms
    to search or sort by. The note for readers is 538.
  fr: >-
    Machine, langage de programmation et système d'exploitation d'un fichier d'ordinateur, comme un logiciel ou un
    jeu, en termes servant à chercher ou à trier. La note destinée au lecteur est la zone 538.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Make and model of machine, fr: Marque et modèle de la machine}
    definition:
      en: The computer or game console on which the resource runs.
      fr: Ordinateur ou console de jeu sur lequel la ressource fonctionne.
    repeatable: false
  "b":
    label: {en: Programming language, fr: Langage de programmation}
    definition:
      en: The computer language in which the file's program or data is written, such as Python.
      fr: Langage dans lequel le programme ou les données du fichier sont écrits, comme Python.
    repeatable: false
  "c":
    use: operating-system
    definition:
      en: The system software that the resource needs, such as Linux or Windows.
      fr: Logiciel de base qu'exige la ressource, comme Linux ou Windows.
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    definition:
      en: The code of the controlled list, if any, from which $a and $c are taken.
      fr: Code de la liste contrôlée d'où sont tirées, le cas échéant, les sous-zones $a et $c.
    history:
      - {year: 2016, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period, no-mark-between-subfields]
examples:
  - "753 ##$aCommodore 64$bBASIC"
