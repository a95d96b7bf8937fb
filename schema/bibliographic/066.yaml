# yaml-language-server: $schema=../metaschema.json
tag: "066"
label: {en: Character sets present, fr: Jeux de caractères présents}
definition:
  en: >-
    Warns a receiving system that a MARC-8 record switches to other character sets, such as Cyrillic or
    Chinese. A Unicode record does not need it.
  fr: >-
    Avertit le système destinataire qu'une notice en MARC-8 fait appel à d'autres jeux de caractères,
    comme le cyrillique ou le chinois. Une notice en Unicode n'en a pas besoin.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Primary G0 character set, fr: Jeu de caractères principal G0}
    definition:
      en: >-
        The record's default G0 set, as its escape sequence without the escape character. It can be left out
        when that is the usual Latin set.
      fr: >-
        Jeu G0 par défaut de la notice, désigné par sa séquence d'échappement sans le caractère d'échappement.
        On peut l'omettre s'il s'agit du jeu latin habituel.
    repeatable: false
  "b":
    label: {en: Primary G1 character set, fr: Jeu de caractères principal G1}
    definition:
      en: >-
        The record's default G1 set, written in the same way. It can be left out when that is ANSEL, the
        extended Latin set.
      fr: >-
        Jeu G1 par défaut de la notice, désigné de la même façon. On peut l'omettre s'il s'agit d'ANSEL, le
        jeu latin étendu.
    repeatable: false
  "c":
    label: {en: Alternate G0 or G1 character set, fr: Jeu de caractères alternatif G0 ou G1}
    definition:
      en: >-
        Another set to which the record switches, as its escape sequence without the escape character. Each
        set takes a subfield.
      fr: >-
        Autre jeu auquel la notice fait appel, désigné par sa séquence d'échappement sans le caractère
        d'échappement. Chaque jeu a sa sous-zone.
    repeatable: true
examples:
  - fields: "066 ##$c(S$c(N"
    comment:
      en: The record switches to Greek and to basic Cyrillic.
      fr: La notice fait appel au grec et au cyrillique de base.
  - fields: "066 ##$c{dollar}1"
    comment:
      en: The multibyte set for Chinese, Japanese and Korean.
      fr: Le jeu multioctet du chinois, du japonais et du coréen.
    lang: fr
  - fields: "066 ##$c(3$c)4"
    comment:
      en: Basic Arabic as a G0 set, and extended Arabic as a G1 set.
      fr: L'arabe de base comme jeu G0, et l'arabe étendu comme jeu G1.
    lang: fr
  - fields: "066 ##$a(N$b)Q$c(B"
    comment:
      en: Basic and extended Cyrillic are the defaults, and Latin the alternate.
      fr: Le cyrillique de base et le cyrillique étendu sont les jeux par défaut, et le latin, le jeu alternatif.
