# yaml-language-server: $schema=../metaschema.json
tag: "074"
label: {en: GPO item number, fr: Numéro de document GPO}
definition:
  en: >-
    The number by which depository libraries select a class of United States federal publications from the
    Government Publishing Office. The shelf number is in 086.
  fr: >-
    Numéro par lequel les bibliothèques dépositaires choisissent une catégorie de publications fédérales
    américaines auprès du Government Publishing Office. L'indice de rangement figure en 086.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: GPO item number, fr: Numéro de document GPO}
    definition:
      en: The number, with any qualifier, such as (MF) for microfiche or a volume, in parentheses after it.
      fr: >-
        Le numéro, suivi au besoin d'un qualificatif entre parenthèses, comme (MF) pour une microfiche ou un
        volume.
    repeatable: false
  "z":
    label: {en: Canceled/invalid GPO item number, fr: Numéro de document annulé ou invalide du GPO}
    definition:
      en: >-
        A number that was withdrawn or miscopied. A wrong number under which GPO did distribute the item stays
        in $a.
      fr: >-
        Numéro retiré ou mal recopié. Un numéro erroné sous lequel le GPO a bel et bien distribué le document
        reste en $a.
    repeatable: true
  "8": {use: field-link}
conventions:
  - use: no-period-after-code
    definition:
      en: The field takes no final period, except one that belongs to an abbreviation, an initial or other data.
      fr: >-
        La zone ne prend pas de point final, sauf celui qui appartient à une abréviation, à une initiale ou à
        une autre donnée.
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: >-
        Paper comes before microfiche; otherwise the numbers run from the earliest distribution or volume to
        the latest. Any matching 086 fields keep the same order.
      fr: >-
        Le papier précède la microfiche; pour le reste, les numéros vont de la première distribution ou du
        premier volume au dernier. Les zones 086 correspondantes suivent le même ordre.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The label "GPO Item No.:", the semicolons between numbers and the closing period are not typed; a
        display may add them.
      fr: >-
        Le libellé « No de document du GPO : », les points-virgules entre les numéros et le point final ne se
        saisissent pas; l'affichage peut les ajouter.
examples:
  - fields: "074 ##$a0612-A-07 (online)"
    comment: {en: The number for the online version., fr: Le numéro de la version en ligne.}
  - fields: ["074 ##$a0431-K", "074 ##$a0431-K-01 (MF)"]
    comment: {en: Paper comes before microfiche., fr: Le papier précède la microfiche.}
  - fields: "074 ##$a0648-B$z0648-D"
    comment: {en: A valid number and a miscopied one., fr: Un numéro valide et un numéro mal recopié.}
    lang: fr
  - fields: ["074 ##$a0084 (V.1)", "074 ##$a0085-A (V.2)"]
    comment:
      en: Two volumes sent under different numbers.
      fr: Deux volumes distribués sous des numéros différents.
    lang: fr
