# yaml-language-server: $schema=../metaschema.json
tag: "010"
label: {en: Library of Congress control number, fr: Numéro de contrôle de la Library of Congress}
definition:
  en: >-
    The LCCN, by which the Library of Congress knows its record for the resource. Its blanks matter: the
    prefix, year and serial number each have fixed positions, and the hyphen seen in print is left out.
  fr: >-
    Le LCCN, par lequel la Library of Congress désigne sa notice de la ressource. Les blancs y comptent :
    le préfixe, l'année et le numéro séquentiel occupent des positions fixes, et le trait d'union de la
    forme imprimée est omis.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: LC control number, fr: Numéro de contrôle de la LC}
    definition:
      en: >-
        The valid number. Up to 2000: three places for a prefix, a two-digit year, six digits of serial number
        and a blank, sometimes followed by suffixes. From 2001: two places for a prefix, a four-digit year and
        six digits. Unused prefix places are blanks, and the serial number is padded with zeros.
      fr: >-
        Le numéro valide. Jusqu'en 2000 : trois positions pour un préfixe, l'année sur deux chiffres, un
        numéro séquentiel de six chiffres et un blanc, parfois suivis de suffixes. Depuis 2001 : deux
        positions pour un préfixe, l'année sur quatre chiffres et six chiffres. Les positions de préfixe
        inutilisées sont des blancs, et le numéro séquentiel est complété par des zéros.
    repeatable: false
    pattern: "[a-z]{0,3} *[0-9]{8}([0-9]{2})?([ ,./].*)?"
    form:
      en: >-
        any prefix in lowercase, a year and a serial number of six digits, without a hyphen, such as
        85000002 or n2001050268
      fr: >-
        un préfixe en minuscules s'il y a lieu, une année et un numéro de série de six chiffres, sans
        trait d'union, comme 85000002 ou n2001050268
    padded: true
  "b":
    label: {en: NUCMC control number, fr: Numéro de contrôle du NUCMC}
    definition:
      en: The number of the entry in the National Union Catalog of Manuscript Collections. Its prefix is ms.
      fr: Numéro de la notice dans le National Union Catalog of Manuscript Collections. Son préfixe est ms.
    repeatable: true
    padded: true
  "z":
    label: {en: Canceled/invalid LC control number, fr: Numéro de contrôle de la LC annulé ou invalide}
    definition:
      en: >-
        A number that was withdrawn (often because the record was a duplicate), is badly formed, or belongs to
        another record.
      fr: >-
        Numéro annulé (souvent parce que la notice était un doublon), mal formé ou qui appartient à une autre
        notice.
    repeatable: true
    padded: true
  "8": {use: field-link}
conventions:
  - no-period-after-code
  - slash-before-lccn-suffix
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition: {en: A prefix is in lowercase., fr: Le préfixe s'écrit en minuscules.}
  - lccn-suffix-in-capitals
examples:
  - fields: "010 ##$a##2025041736"
    comment:
      en: "Since 2001: two blanks in place of a prefix, and a four-digit year."
      fr: "Depuis 2001 : deux blancs à la place du préfixe, et l'année sur quatre chiffres."
  - fields: "010 ##$a###94027315#"
    comment:
      en: "The older form, printed 94-27315: three blanks before and one after."
      fr: "L'ancienne forme, imprimée 94-27315 : trois blancs avant et un après."
  - fields: "010 ##$asn#88031472#$zsn#87029915#"
    comment:
      en: A serial's number with its prefix, and that of a deleted duplicate.
      fr: Le numéro d'une publication en série avec son préfixe, et celui d'un doublon supprimé.
    lang: fr
  - fields: "010 ##$z##2019452208"
    comment:
      en: A number printed in the book, but belonging to another edition.
      fr: Un numéro imprimé dans le livre, mais qui appartient à une autre édition.
    lang: fr
