# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: holdings/016
definition:
  en: >-
    The number that a national library or agency gave to this record. The Library of Congress has a field
    of its own, 010, and other systems' numbers go in 035.
  fr: >-
    Numéro qu'une bibliothèque ou une agence nationale a donné à la notice. La Library of Congress a sa
    propre zone, la 010, et les numéros des autres systèmes vont en 035.
indicator1:
  definition:
    en: Blank means Library and Archives Canada; any other agency takes 7 and is named in $2.
    fr: Le blanc désigne Bibliothèque et Archives Canada; toute autre agence prend la valeur 7 et est nommée en $2.
subfields:
  "a":
    definition:
      en: The valid number of this record at the agency, in that agency's own form.
      fr: Numéro valide de la notice à l'agence, dans la forme propre à celle-ci.
conventions:
  - without: [canadian-bibliographic-number]
