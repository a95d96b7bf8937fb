# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: bibliographic/016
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
      en: >-
        The valid number. At Library and Archives Canada it is nine characters, the fifth a check character;
        E or F is added when a heading has one record in each language.
      fr: >-
        Numéro valide. À Bibliothèque et Archives Canada, il compte neuf caractères, dont le cinquième sert
        de contrôle; on y ajoute E ou F lorsqu'une vedette a une notice dans chaque langue.
  "z":
    label: {en: Canceled or invalid record control number, fr: Numéro de contrôle annulé ou invalide}
    definition:
      en: A number from the same agency that is wrong or withdrawn, such as that of a duplicate record.
      fr: Numéro de la même agence qui est erroné ou retiré, par exemple celui d'un doublon.
conventions:
  - without: [canadian-bibliographic-number]
examples:
  - fields: "016 ##$a0053K4172E"
    comment:
      en: The English record of a bilingual heading at Library and Archives Canada.
      fr: La notice anglaise d'une vedette bilingue de Bibliothèque et Archives Canada.
  - fields: "016 ##$a0053K4172F"
    comment:
      en: Its French counterpart differs only by the last letter.
      fr: Sa contrepartie française n'en diffère que par la dernière lettre.
    lang: fr
  - fields: "016 ##$a1012B6630$z0061D2285"
    comment:
      en: The number of a deleted duplicate stays in $z.
      fr: Le numéro d'un doublon supprimé reste en $z.
    lang: fr
  - fields: "016 7#$a1043872159$2DE-101"
    comment:
      en: Another agency, the German national library, is named in $2.
      fr: Une autre agence, la bibliothèque nationale allemande, est nommée en $2.
