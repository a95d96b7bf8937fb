# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: bibliographic/010
definition:
  en: >-
    The number of this record in one of the Library of Congress's authority files, such as that of names or of
    subjects, NACO contributions included. It is twelve characters long, with its prefix padded by blanks.
  fr: >-
    Numéro de la notice dans l'un des fichiers d'autorité de la Library of Congress, comme celui des noms ou
    des sujets, contributions NACO comprises. Il compte douze caractères, le préfixe étant complété par des
    blancs.
subfields:
  without: ["b"]
  "a":
    definition:
      en: >-
        The valid number: a prefix in small letters (n, no, sh and others), the year, and a serial number
        filled out to six digits with zeros. Until 2000 the prefix took three positions and the year two,
        with a blank at the end; since 2001 they take two and four.
      fr: >-
        Numéro valide : un préfixe en minuscules (n, no, sh, etc.), l'année et un numéro d'ordre porté à six
        chiffres par des zéros. Jusqu'en 2000, le préfixe occupait trois positions et l'année deux, avec un
        blanc à la fin; depuis 2001, ils en occupent deux et quatre.
  "z":
    definition:
      en: >-
        A number that is wrong or no longer valid, such as that of a duplicate record that was deleted. It
        has the same form as $a.
      fr: >-
        Numéro erroné ou qui n'est plus valide, par exemple celui d'un doublon supprimé. Il a la même forme
        qu'en $a.
conventions:
  - without: [slash-before-lccn-suffix, lccn-suffix-in-capitals]
examples:
  - fields: "010 ##$ano2019104587"
    comment:
      en: A name record made through OCLC, with a four-digit year.
      fr: Une notice de nom créée par l'intermédiaire d'OCLC, avec l'année sur quatre chiffres.
  - fields: "010 ##$an##94031276#"
    comment:
      en: "Before 2001: a prefix padded to three positions, two digits for the year, and a final blank."
      fr: "Avant 2001 : un préfixe complété à trois positions, l'année sur deux chiffres et un blanc final."
  - fields: "010 ##$ash2008003412$zsh2007009876"
    comment:
      en: A subject record that has absorbed a duplicate.
      fr: Une notice de sujet qui a absorbé un doublon.
  - fields:
      - "010 ##$an#2004058113"
      - "040 ##$aCaQMBN$bfre$cCaQMBN"
    comment:
      en: A one-letter prefix takes one blank. The number keeps its form in a French record.
      fr: Un préfixe d'une lettre prend un blanc. Le numéro garde sa forme dans une notice en français.
    lang: fr
  - fields: ["010 ##$anr#97020458#$zn##88140327#", "110 2#$aSociété historique du Havre-aux-Goélands"]
    comment:
      en: A number from the former RLIN network, and a cancelled one.
      fr: Un numéro de l'ancien réseau RLIN, et un numéro annulé.
    lang: fr
