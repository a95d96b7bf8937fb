# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: authority/010
definition:
  en: >-
    The number that the Library of Congress gave to this classification record. It is not the class
    number, which is in 153.
  fr: >-
    Numéro que la Library of Congress a donné à la notice de classification. Ce n'est pas l'indice, qui
    figure en 153.
subfields:
  "a":
    definition:
      en: >-
        The valid number: a prefix in small letters, such as cf, the year, and a serial number filled out to
        six digits with zeros. It has twelve characters, with a two-digit year until 2000 and a four-digit one
        since.
      fr: >-
        Numéro valide : un préfixe en minuscules, comme cf, l'année et un numéro séquentiel porté à six
        chiffres par des zéros. Il compte douze caractères, l'année en prenant deux jusqu'en 2000 et quatre
        depuis.
examples:
  - "010 ##$acf2004031276"
